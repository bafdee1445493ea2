package org.mes.solver.method;

/**
 * The service that offers a method by its {@linkplain NonlinearMethod#name name}, to the command line too. It gives a
 * class, so that Guice can call the constructor.
 */
public interface MethodPlugin {
    /** A public class with a constructor that is marked {@code @Inject} or has no parameters. */
    Class<? extends NonlinearMethod> method();
}

package org.mes.api.model;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown when input is so wrong that work cannot go on. */
public final class InvalidCaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** Carries every mistake that was found. */
    public InvalidCaseException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Carries one mistake. */
    public InvalidCaseException(Problem problem) {
        this(List.of(problem));
    }

    /** The mistakes. */
    public List<Problem> problems() {
        return problems;
    }
}

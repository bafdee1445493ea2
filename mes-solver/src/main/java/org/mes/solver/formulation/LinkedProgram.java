package org.mes.solver.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mes.solver.outline.OutlinedProgram;
import org.mes.solver.program.Minimum;

/**
 * Several formulations as one program, whose objective is the sum of theirs. Links make a variable of one equal to a
 * variable of another. Where they join only neighbours, the cost of a step grows linearly with their number.
 */
public final class LinkedProgram implements OutlinedProgram {
    /** Two variables that are equal, each by the index of its formulation. */
    public record Link(int part, int variable, int otherPart, int otherVariable) {}

    /** A program, its place in the whole, and room for its own arrays. */
    private static final class Part {
        final BlockProgram program;
        final int column;
        final int row;
        final double[] x;
        final double[] gradient;
        final double[] rows;
        final double[] jacobian;
        final double[] hessian;

        Part(BlockProgram program, int column, int row) {
            this.program = program;
            this.column = column;
            this.row = row;
            x = new double[program.variables().size()];
            gradient = new double[x.length];
            rows = new double[program.constraints().size()];
            jacobian = new double[program.jacobianTerms().size()];
            hessian = new double[program.hessianTerms().size()];
        }

        void load(double[] all) {
            System.arraycopy(all, column, x, 0, x.length);
        }
    }

    private final List<Part> parts = new ArrayList<>();
    private final List<Link> links;
    private final int firstLink;
    private final int firstLinkTerm;
    private final List<Double> linkSlopes = new ArrayList<>();
    private final Outline outline;

    public LinkedProgram(List<Formulation> formulations, List<Link> links) {
        this.links = links;
        Pairs first = new Pairs();
        Pairs second = new Pairs();
        int columns = 0;
        int rows = 0;
        for (Formulation formulation : formulations) {
            Part part = new Part(new BlockProgram(formulation), columns, rows);
            parts.add(part);
            addShifted(part.program.jacobianTerms(), rows, columns, first);
            addShifted(part.program.hessianTerms(), columns, columns, second);
            columns += part.x.length;
            rows += part.rows.length;
        }
        firstLink = rows;
        firstLinkTerm = first.count;
        double[] linkValues = new double[links.size()];
        for (int i = 0; i < linkValues.length; i++) {
            Link link = links.get(i);
            linkValues[i] = addEnd(rows + i, link.part, link.variable, 1 / base(link), first)
                    + addEnd(rows + i, link.otherPart, link.otherVariable, -1 / base(link), first);
        }
        double[] none = new double[0];
        Ranges variables = new Ranges(
                joined(p -> p.variables().lower(), none),
                joined(p -> p.variables().upper(), none));
        Ranges constraints = new Ranges(
                joined(p -> p.constraints().lower(), linkValues),
                joined(p -> p.constraints().upper(), linkValues));
        outline = new Outline(variables, constraints, joined(BlockProgram::start, none), first.terms(), second.terms());
    }

    private double base(Link link) {
        return parts.get(link.part).program.formulation().base(link.variable);
    }

    private static void addShifted(Terms terms, int rows, int columns, Pairs into) {
        for (int i = 0; i < terms.size(); i++) {
            into.add(rows + terms.rows()[i], columns + terms.columns()[i]);
        }
    }

    /** Returns what the end adds to the other side of the link's equation, which it does if it is a constant. */
    private double addEnd(int row, int index, int variable, double factor, Pairs terms) {
        Part part = parts.get(index);
        Formulation formulation = part.program.formulation();
        if (!formulation.isFree(variable)) {
            return -factor * formulation.min(variable);
        }
        terms.add(row, part.column + part.program.column(variable));
        linkSlopes.add(factor * formulation.base(variable));
        return 0;
    }

    private double[] joined(Function<BlockProgram, double[]> own, double[] last) {
        return Stream.concat(parts.stream().map(part -> own.apply(part.program)), Stream.of(last))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public double evaluate(double[] x, double[] gradient, double[] rows, double[] jacobian) {
        double objective = 0;
        int term = 0;
        for (Part part : parts) {
            part.load(x);
            objective += part.program.evaluate(part.x, part.gradient, part.rows, part.jacobian);
            System.arraycopy(part.gradient, 0, gradient, part.column, part.gradient.length);
            System.arraycopy(part.rows, 0, rows, part.row, part.rows.length);
            System.arraycopy(part.jacobian, 0, jacobian, term, part.jacobian.length);
            term += part.jacobian.length;
        }
        Terms jacobianTerms = jacobianTerms();
        Arrays.fill(rows, firstLink, firstLink + links.size(), 0);
        for (; term < jacobianTerms.size(); term++) {
            jacobian[term] = linkSlopes.get(term - firstLinkTerm);
            rows[jacobianTerms.rows()[term]] += jacobian[term] * x[jacobianTerms.columns()[term]];
        }
        return objective;
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] constraintWeights, double[] terms) {
        int term = 0;
        for (Part part : parts) {
            part.load(x);
            System.arraycopy(constraintWeights, part.row, part.rows, 0, part.rows.length);
            part.program.hessian(part.x, objectiveWeight, part.rows, part.hessian);
            System.arraycopy(part.hessian, 0, terms, term, part.hessian.length);
            term += part.hessian.length;
        }
    }

    @Override
    public boolean sharpen(double weight) {
        boolean changed = false;
        for (Part part : parts) {
            changed |= part.program.formulation().sharpen(weight);
        }
        return changed;
    }

    /** Where a search ended, in the terms of each formulation. */
    public List<Stationary> interpret(Minimum minimum) {
        List<Stationary> points = new ArrayList<>();
        for (Part part : parts) {
            part.load(minimum.x());
            System.arraycopy(minimum.multipliers(), part.row, part.rows, 0, part.rows.length);
            points.add(part.program.interpret(part.x, part.rows));
        }
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            double multiplier = minimum.multipliers()[firstLink + i] / base(link);
            points.get(link.part).byConstraints()[link.variable] += multiplier;
            points.get(link.otherPart).byConstraints()[link.otherVariable] -= multiplier;
        }
        return points;
    }

    @Override
    public Outline outline() {
        return outline;
    }
}

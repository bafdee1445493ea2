package org.mes.solver.diagnosis;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mes.api.model.Problem;
import org.mes.api.model.Suggestion;
import org.mes.api.schema.ElementType;
import org.mes.solver.cures.Cures;
import org.mes.solver.cures.ForgottenSource;
import org.mes.solver.cures.Takeover;
import org.mes.solver.cures.Trial;
import org.mes.solver.cures.Weights;
import org.mes.solver.system.EquationSystem;
import org.mes.solver.system.Symbols;

/** Words the errors of too few and too many conditions, with the likeliest mistake first. */
final class CountMessages {
    private static final String TOO_FEW = "too-few-conditions";
    private static final String TOO_MANY = "too-many-conditions";

    private final EquationSystem system;
    private final Trial trial;
    private final Cures cures;

    CountMessages(EquationSystem system, Trial trial) {
        this.system = system;
        this.trial = trial;
        cures = new Cures(system, trial);
    }

    Problem tooFew(BitSet undecided, int count) {
        Cures.Offer offer = cures.toFix(undecided, count);
        List<String> units = owners(undecided, system.variables(), true);
        String missing = count == 1 ? "one condition is missing." : count + " conditions are missing.";
        if (offer.omitted()) {
            List<Suggestion> omissions = offer.suggestions();
            String lacks = lacking(omissions) + (count > omissions.size() ? ", and more is left out" : "");
            String cure = omissions.size() > count
                    ? "Give " + (count == 1 ? "one" : count) + " of these values."
                    : count == 1 ? "Give it a value." : "Give each a value.";
            List<String> elements = omissions.stream().map(Suggestion::element).toList();
            Problem problem =
                    Problem.error(TOO_FEW, lacks + ", so " + missing, elements).suggesting(omissions);
            return Wording.extended(
                    problem,
                    cure,
                    Stream.concat(offer.suspects().stream(), units.stream()).toList());
        }
        String what = units.isEmpty()
                ? "the state of the " + Wording.list(owners(undecided, system.variables(), false)) + " network"
                : "the operating point of " + Wording.list(units);
        String lead = count == 1 ? "Fix one of: " : "Fix that many, starting with one of: ";
        Problem problem = Wording.withCures(
                TOO_FEW, "Nothing decides " + what + ": " + missing, lead, units, offer.suggestions());
        problem = withTakeover(problem, undecided);
        Optional<Weights> weights = Weights.among(system, undecided, trial);
        if (weights.isPresent()) {
            problem = Wording.extended(
                    problem, weights.get().advice(), weights.get().sources());
        }
        return Wording.extended(problem, "", offer.suspects());
    }

    private static String lacking(List<Suggestion> omissions) {
        Map<String, List<String>> byQuantity = omissions.stream()
                .collect(Collectors.groupingBy(
                        Suggestion::quantity,
                        LinkedHashMap::new,
                        Collectors.mapping(Suggestion::element, Collectors.toList())));
        return Wording.list(byQuantity.entrySet().stream()
                .map(each -> Wording.list(each.getValue())
                        + (each.getValue().size() == 1 ? " gives no " : " give no ")
                        + each.getKey())
                .toList());
    }

    Problem tooMany(BitSet equations, BitSet fixed, int count) {
        Cures.Offer offer = cures.toFree(fixed, count);
        String choice = "leave out, or set to \"free\", "
                + (count == 1 ? "one of: " : count + " values, starting with one of: ");
        List<String> units = owners(equations, system.equations(), true);
        Optional<ForgottenSource> source = ForgottenSource.among(system, equations);
        if (source.isPresent()) {
            List<String> elements = Stream.concat(Stream.of(source.get().node()), units.stream())
                    .toList();
            return Wording.withCures(
                    TOO_MANY, source.get().advice(), "Or else " + choice, elements, offer.suggestions());
        }
        List<String> networks = owners(equations, system.equations(), false);
        String where = networks.isEmpty()
                ? Wording.list(units)
                : "the " + Wording.list(networks) + (networks.size() == 1 ? " network" : " networks")
                        + (units.isEmpty() ? "" : ", joined by " + Wording.list(units) + ",");
        String message = "The values fixed in " + where + " cannot all hold: there "
                + (count == 1 ? "is one condition" : "are " + count + " conditions") + " too many.";
        Problem problem = Wording.withCures(TOO_MANY, message, "To mend that, " + choice, units, offer.suggestions());
        return Wording.extended(problem, "", offer.suspects());
    }

    /**
     * One error for conditions too many and as many too few that meet at a link, such as a machine which is given a flow
     * that the loads decide already, and so lacks a pressure. Empty if they meet at none.
     */
    Optional<Problem> misplaced(BitSet equations, BitSet fixed, BitSet undecided, int count) {
        List<String> open = links(undecided, system.variables());
        List<String> tied = links(equations, system.equations());
        Set<String> crowded = new HashSet<>(tied);
        crowded.addAll(links(fixed, system.variables()));
        List<String> links = open.stream().filter(crowded::contains).toList();
        if (links.isEmpty()) {
            return Optional.empty();
        }
        List<Suggestion> free = cures.toFree(fixed, count).suggestions();
        List<Suggestion> fix = cures.toFix(undecided, count).suggestions();
        String message = "The values fixed at or around " + Wording.list(links)
                + " decide the same thing twice and leave another undecided: "
                + (count == 1 ? "one condition is" : count + " conditions are") + " in the wrong place.";
        String some = count == 1 ? "one of: " : count + " values, starting with one of: ";
        Problem problem = Wording.withCures(TOO_MANY, message, "Leave out, or set to \"free\", " + some, links, free);
        problem = Wording.withCures(
                TOO_MANY,
                problem.message(),
                free.isEmpty() ? "Fix " + some : "Instead, fix " + some,
                problem.elements(),
                fix);
        problem = withTakeover(problem, undecided);
        boolean parallel = links.size() > 1 && new HashSet<>(tied).containsAll(links);
        return Optional.of(Wording.extended(
                problem.suggesting(Stream.concat(free.stream(), fix.stream()).toList()),
                parallel ? "If these links lie side by side, shutting or switching off all but one also helps." : "",
                List.of()));
    }

    private Problem withTakeover(Problem problem, BitSet undecided) {
        return Takeover.among(system, undecided.stream())
                .map(found -> Wording.extended(problem, found.advice(), List.of(found.port(), found.supply())))
                .orElse(problem);
    }

    private static List<String> links(BitSet members, Symbols symbols) {
        return members.stream()
                .filter(index -> symbols.place(index).type().category() == ElementType.Category.LINK)
                .mapToObj(symbols::element)
                .distinct()
                .sorted()
                .toList();
    }

    static Problem openCircuit(List<String> stranded) {
        return Problem.error(
                "open-circuit",
                "No closed circuit leads through " + Problem.listed(stranded)
                        + ". Look for a supply or return pipe that is missing, shut or out of service, or switch off"
                        + " what it served.",
                stranded);
    }

    private List<String> owners(BitSet members, Symbols symbols, boolean units) {
        return members.stream()
                .map(symbols::owner)
                .filter(owner -> (owner >= system.carriers().size()) == units)
                .distinct()
                .sorted()
                .mapToObj(system::ownerName)
                .toList();
    }
}

package jrmt.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.data.BoundLevel;
import jrmt.data.Population;
import jrmt.observe.ContinuumShare;
import jrmt.observe.FinalState;
import jrmt.physics.StateLabel;

/**
 * The populations of the bound states, and the yield, at the end of the pulse. The yield is 1 minus all bound states, but
 * it is summed from the other side: the {@link ContinuumShare} of the box, and what has left the box. So it keeps its
 * digits however small it is. The workers take the terms of that sum in turn.
 */
final class IonizationYield implements Observable {
    private static final String PREFIX = "found/";
    private static final String PROGRESS = "yield/progress";
    private static final String TOTAL = "yield/total";
    private static final List<String> NAMES =
            List.of("yield", "absorbed", "damped", "stencil_error", "continuum", "bound");
    private static final int NUMBERS_PER_STATE = 5;

    private final RankState state;
    private final SavedState found = new SavedState(new LinkedHashMap<>());
    private double[] total = new double[ContinuumShare.TERM_LENGTH];
    private int termsDone;

    IonizationYield(RankState state) {
        this.state = state;
    }

    @Override
    public boolean isDue(long step) {
        return step == state.pulseSteps();
    }

    @Override
    public String activity() {
        return "Finding the yield";
    }

    @Override
    public double act() {
        ContinuumShare continuum = new ContinuumShare(
                state.last().remainder(), state.plan().field().duration());
        Collectives workers = state.ranks().workers();
        double perPass = state.ranks()
                .broadcast((double) continuum.termsPerPass() * state.team().size() * workers.size())[0];
        int end = (int) Math.min(continuum.terms(), termsDone + perPass);
        double[] terms = workers.index() < 0
                ? new double[ContinuumShare.TERM_LENGTH * (end - termsDone)]
                : continuum.evaluate(termsDone, end, term -> term % workers.size() == workers.index(), state.team());
        ContinuumShare.addTo(total, state.ranks().sum(terms));
        termsDone = end;
        if (end == continuum.terms() && state.isLeader()) {
            conclude();
        }
        return (double) end / continuum.terms();
    }

    private void conclude() {
        TimeSeries series = state.leader().series();
        double absorbed = state.leader().absorbed();
        found.put("yield", Math.max(0, ContinuumShare.probability(total) + absorbed));
        found.put("absorbed", absorbed);
        found.put("damped", 1 - series.last("norm") - series.last("absorbed"));
        found.put("stencil_error", ContinuumShare.stencilError(total));
        found.put("continuum", ContinuumShare.probability(total));
        Packet bound = new Packet();
        for (FinalState.Share share : state.last().named()) {
            bound.number(share.label().n())
                    .number(share.label().l())
                    .number(share.label().m());
            bound.number(share.energy()).number(share.probability());
        }
        found.put("bound", bound.values());
    }

    @Override
    public void save(SavedState saved) {
        saved.putAll(PREFIX, found.arrays());
        saved.put(PROGRESS, termsDone);
        saved.put(TOTAL, total);
    }

    @Override
    public void restore(SavedState saved) {
        found.arrays().clear();
        NAMES.stream()
                .filter(name -> saved.has(PREFIX + name))
                .forEach(name -> found.put(name, saved.get(PREFIX + name)));
        termsDone = (int) state.ranks().broadcast(saved.has(PROGRESS) ? saved.get(PROGRESS)[0] : 0)[0];
        total = saved.has(TOTAL) ? saved.get(TOTAL).clone() : new double[ContinuumShare.TERM_LENGTH];
    }

    @Override
    public void report(Report report) {
        List<Population> populations = populations();
        double named = populations.stream().mapToDouble(Population::probability).sum();
        double yield = found.get("yield")[0];
        double damped = found.get("damped")[0];
        report.populations(populations);
        report.number("ionization_yield", yield);
        report.number("rydberg_population", Math.max(0, 1 - damped - yield - named));
        report.share("continuum", found.get("continuum")[0]);
        report.share("absorbed_in_pulse", found.get("absorbed")[0]);
        report.share("damped", damped);
        report.share("stencil_error", found.get("stencil_error")[0]);
    }

    private List<Population> populations() {
        Map<String, Population> byLabel = new LinkedHashMap<>();
        double[] bound = found.get("bound");
        for (int at = 0; at < bound.length; at += NUMBERS_PER_STATE) {
            StateLabel label = new StateLabel((int) bound[at], (int) bound[at + 1], (int) bound[at + 2]);
            BoundLevel level = new BoundLevel(label.text(state.plan().target()), label.m(), bound[at + 3]);
            byLabel.merge(
                    level.label(),
                    new Population(level, Math.min(1, bound[at + 4])),
                    (one, other) -> new Population(level, Math.min(1, one.probability() + other.probability())));
        }
        List<Population> populations = new ArrayList<>(byLabel.values());
        populations.sort(
                Comparator.comparingDouble(population -> population.level().energy()));
        return populations;
    }
}

package jrmt.simulation;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jrmt.data.RunFailure;

/** The observables of a run. They sample, act and report in the order of the list. */
final class Observables {
    private static final List<Function<RankState, Observable>> BUILT_IN = List.of(
            Populations::new,
            FieldResponse::new,
            HarmonicSpectrum::new,
            AbsorptionSpectrum::new,
            Snapshots::new,
            IonizationYield::new,
            StaticRate::new,
            AccuracyChecks::new,
            PhotoelectronSpectrum::new,
            HandOff::of,
            NoiseFloor::new);

    private Observables() {}

    /** Those that the settings ask for, and after them a program's own. */
    static List<Observable> of(RankState state, List<Class<? extends Observable>> added) {
        List<Observable> all = new ArrayList<>();
        BUILT_IN.forEach(maker -> all.add(maker.apply(state)));
        added.forEach(type -> all.add(make(type, state)));
        all.removeIf(observable -> !observable.isWanted());
        state.know(all);
        return all;
    }

    private static Observable make(Class<? extends Observable> type, RankState state) {
        try {
            return type.getConstructor(RankState.class).newInstance(state);
        } catch (InvocationTargetException e) {
            throw new RunFailure("the observable " + type.getName() + " failed to start: " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new RunFailure(
                    "the observable " + type.getName() + " must be public, with a public constructor of a RankState",
                    e);
        }
    }
}

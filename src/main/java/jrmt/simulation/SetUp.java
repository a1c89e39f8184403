package jrmt.simulation;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import jrmt.cluster.Collectives;
import jrmt.cluster.Packet;
import jrmt.cluster.Transport;
import jrmt.data.RunFailure;
import jrmt.data.SlabValues;
import jrmt.evolve.NearState;
import jrmt.evolve.SpectralRange;
import jrmt.inner.InnerOwner;
import jrmt.outer.SlabSpec;
import jrmt.parallel.Team;

/**
 * Makes each rank's state at time 0. The leader's long calculations run on a thread of their own, so that it can show
 * progress meanwhile, and leave them when the job must stop.
 */
final class SetUp {
    private static final long WATCH_MILLISECONDS = 200;

    private record Prepared(Preparation preparation, SpectralRange range) {}

    private final Model model;
    private final Transport transport;
    private final Collectives ranks;
    private final Hardware hardware;
    private volatile String stage = "the inner basis";

    SetUp(Model model, Transport transport, Hardware hardware) {
        this.model = model;
        this.transport = transport;
        this.hardware = hardware;
        ranks = new Collectives(transport);
    }

    /** The state's slab is still empty. */
    RankState state(Team team, SetUpWatcher watcher) {
        announceLargestSlab(SlabShares.equal(transport.size()));
        Optional<Prepared> prepared = ranks.isRoot() ? prepare(watcher) : Optional.empty();
        Packet news = new Packet();
        prepared.ifPresent(
                done -> news.array(TimeSteps.choose(model.plan(), done.range()).pack())
                        .number(done.preparation().energy())
                        .slab(done.preparation().reference().outer()));
        Packet.Reader heard = ranks.broadcast(news);
        if (!heard.hasMore()) {
            throw new SetUpWatcher.CalledOff();
        }
        TimeSteps steps = TimeSteps.unpack(model.plan(), heard.array());
        double energy = heard.number();
        Optional<InnerRegion> inner = prepared.map(done -> new InnerRegion(
                model,
                done.preparation(),
                new InnerOwner(
                        done.preparation().stepBasis(),
                        model.plan().gauge(),
                        hardware.device().dense(model.kernel()),
                        team),
                steps.scheme().stableStep(done.range())));
        SlabShares shares = SlabShares.agree(ranks, hardware.device().cardUse());
        if (!shares.areEqual()) {
            announceLargestSlab(shares);
            shares.warnings().forEach(watcher::warn);
        }
        OuterShare share = new OuterShare(
                transport,
                shares,
                new SlabSpec(model.outer(), model.plan().gauge(), model.absorber(), steps.timeStep(), 0, 0),
                spec -> hardware.device().slab(spec, model.kernel(), team),
                heard.slab());
        return new RankState(model, transport, team, steps, share, inner, energy);
    }

    private void announceLargestSlab(SlabShares shares) {
        Layout last = new Layout(model.outer(), shares, model.grid().points());
        int first = last.first(transport.rank());
        int points = last.end(transport.rank()) - first;
        if (points > 0) {
            hardware.device()
                    .expect(new SlabSpec(model.outer(), model.plan().gauge(), model.absorber(), 0, first, points));
        }
    }

    /** Nothing, if the watcher called it off. */
    private Optional<Prepared> prepare(SetUpWatcher watcher) {
        FutureTask<Prepared> task = new FutureTask<>(() -> {
            Preparation preparation = new Preparation(model, name -> stage = name);
            stage = "the time step";
            return new Prepared(preparation, preparation.range());
        });
        Thread thread = new Thread(task, "jrmt-set-up");
        thread.setDaemon(true);
        thread.start();
        long waited = 0;
        while (watcher.mayGoOn(stage, 1e-3 * waited)) {
            try {
                return Optional.of(task.get(WATCH_MILLISECONDS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException notYet) {
                waited += WATCH_MILLISECONDS;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new RunFailure("interrupted during the set-up", e);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
            }
        }
        return Optional.empty();
    }

    /** Puts the initial wavefunction into a state. */
    static void begin(RankState state, Window window) {
        Packet packet = new Packet();
        state.inner().ifPresent(region -> {
            NearState start = region.preparation().start();
            region.owner().load(start.inner());
            packet.slab(start.outer());
        });
        SlabValues outer = state.ranks().broadcast(packet).slab();
        int front = window.around(outer);
        state.share().fill(front, state.share().coverFor(front), values -> values.copyFrom(outer));
    }
}

package org.texgen.core.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.texgen.core.image.Size;
import org.texgen.core.operator.Arguments;
import org.texgen.core.operator.Filter;
import org.texgen.core.operator.Formula;
import org.texgen.core.operator.Stage;
import org.texgen.core.signal.Moment;
import org.texgen.core.source.UserError;
import org.texgen.core.value.Value;

/** Works out the passes of one frame. Signals may change their number and their sizes, so this runs for each frame. */
public final class Scheduling {
    private static final int MOST_PASSES = 16_384;
    private static final int MOST_INSTANCES = 1_000_000;

    private Scheduling() {}

    public static List<ScheduledDraw> run(List<Lifetimes.Job> jobs, Strategy strategy, Moment moment) {
        List<ScheduledDraw> schedule = new ArrayList<>(jobs.size());
        for (Lifetimes.Job job : jobs) {
            Draw draw = job.draw();
            List<Pass> passes = passes(draw.result(), strategy, moment);
            if (passes.isEmpty()) {
                draw = draw.result().withoutPasses();
                passes = passes(draw.result(), strategy, moment);
            }
            schedule.add(new ScheduledDraw(job.draw(), draw, passes, job.lastReads()));
        }
        return schedule;
    }

    /** The passes of one step, of which there may be none. */
    public static List<Pass> passes(Step step, Strategy strategy, Moment moment) {
        return passes(step, strategy, moment::number);
    }

    /**
     * Refuses a call that asks for too many passes or instances, so that the error is at its line. Says false if its
     * numbers move, and so can't be checked yet.
     */
    public static boolean checkLimits(Filter filter, Arguments arguments) {
        Map<String, Value> values = new LinkedHashMap<>();
        filter.signature().paramNames().forEach(name -> values.put(name, arguments.get(name)));
        AtomicBoolean moves = new AtomicBoolean();
        Moment anyMoment = Moment.start();
        Step step = new Step(
                filter,
                Planner.FILE_SIZE,
                Step.Range.CLAMPED,
                Exactness.NONE,
                values,
                arguments.given().keySet(),
                null,
                null);
        passes(step, Strategy.ONCE, value -> {
            moves.compareAndSet(false, value.moves());
            return value.moves() ? 1 : anyMoment.number(value);
        });
        return !moves.get();
    }

    private static List<Pass> passes(Step step, Strategy strategy, ToDoubleFunction<Value> current) {
        try {
            return list(step, strategy != Strategy.PLAIN, current);
        } catch (UserError e) {
            throw e.within(step.filter().name()).orAt(step.site());
        }
    }

    private static List<Pass> list(Step step, boolean optimises, ToDoubleFunction<Value> current) {
        List<Stage> stages = step.filter().stages();
        StepNumbers overall = new StepNumbers(step, 0, current);
        long[] repeats = stages.stream()
                .mapToLong(stage -> rounded(overall.evaluate(stage.repeat())))
                .toArray();
        int count = limited(Arrays.stream(repeats).sum(), MOST_PASSES, "passes");
        List<Pass> passes = new ArrayList<>(count);
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            for (int stagePass = 0; stagePass < repeats[index]; stagePass++) {
                StepNumbers numbers = stagePass == 0 ? overall : new StepNumbers(step, stagePass, current);
                boolean last = passes.size() == count - 1;
                Size size = last
                        ? step.size()
                        : new Size(
                                side(stage.width(), numbers, step.size().width()),
                                side(stage.height(), numbers, step.size().height()));
                long instances = stage.instances() == null ? 0 : rounded(numbers.evaluate(stage.instances()));
                passes.add(new Pass(
                        passes.size(),
                        count,
                        index,
                        stagePass,
                        size,
                        limited(instances, MOST_INSTANCES, "instances"),
                        optimises && (last ? step.isGrey() : isGreyOnTheWay(step, stage)),
                        step.isHdr() || (!last && stage.floats()),
                        optimises && last && !step.isHdr() && step.filter().eightBits(),
                        stage.instances() != null || step.filter().code().mentions("discard")));
            }
        }
        return passes;
    }

    /** An earlier pass may hold data in its channels, though the result is grey. */
    private static boolean isGreyOnTheWay(Step step, Stage stage) {
        Filter filter = step.filter();
        return stage.instances() == null
                && (filter.code().isGrey() || (step.isGrey() && filter.grey() == null && !stage.floats()));
    }

    private static long rounded(double count) {
        return Math.max(0, Math.round(Math.min(count, Integer.MAX_VALUE)));
    }

    private static int limited(long count, int limit, String what) {
        if (count > limit) {
            throw new UserError(count + " " + what + " are too many; the limit is " + limit);
        }
        return (int) count;
    }

    private static int side(@Nullable Formula formula, StepNumbers numbers, int whole) {
        return formula == null ? whole : Math.max(1, (int) Math.ceil(numbers.evaluate(formula) - 1e-9));
    }
}

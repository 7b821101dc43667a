package org.texgen.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.texgen.core.plan.Graphs.SIZE;
import static org.texgen.core.plan.Graphs.instantiated;
import static org.texgen.core.plan.Graphs.named;
import static org.texgen.core.plan.Graphs.op;
import static org.texgen.core.plan.Graphs.sized;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texgen.core.graph.Exact;
import org.texgen.core.graph.FeedbackLoop;
import org.texgen.core.graph.Labelled;
import org.texgen.core.graph.Node;
import org.texgen.core.graph.PreviousFrame;
import org.texgen.core.signal.ComputedSignal;
import org.texgen.core.signal.Moment;
import org.texgen.core.signal.Playhead;
import org.texgen.core.signal.Tick;
import org.texgen.core.value.Bool;
import org.texgen.core.value.Num;
import org.texgen.core.value.Value;

/** Each step of the planner by itself, through what it prints. {@link PlannerTest} has fusion and the whole. */
class PlannerStepsTest {
    private static final Value HDR = named("hdr", new Bool(true));

    @Test
    void instantiationMakesAStepForEachSizeThatANodeIsReadAt() {
        Node noise = op("noise");
        assertThat(instantiated(op("mix", op("add", noise, noise), sized((Node) Labelled.as(noise, "small"), 8))))
                .hasToString("""
                #1 = noise()  64x64
                #2 = add(#1, #1)  64x64
                #3 = noise() 'small'  8x8
                #4 = mix(#2, #3)  64x64""");
    }

    @Test
    void instantiationTiesAFeedbackToItsLastFrame() {
        FeedbackLoop loop = new FeedbackLoop("first");
        StepGraph graph = instantiated((Node) Labelled.as(loop.close(op("invert", new PreviousFrame(loop))), "trail"));
        assertThat(graph).hasToString("#1 = invert(last #1) 'trail'  64x64");
        assertThat(graph.loops().keySet()).map(HistoryBuffer::key).containsExactly("trail");
    }

    @Test
    void instantiationCopiesAnOutputOfAnotherSize() {
        assertThat(instantiated(sized(op("noise"), 8))).hasToString("#1 = noise()  8x8\n#2 = copy(#1)  64x64");
    }

    @Test
    void rangeInferenceCarriesHdrDownstreamUntilACallStopsIt() {
        Node clamped = op("invert", op("gamma", op("noise", HDR)), named("hdr", new Bool(false)));
        assertThat(RangeInference.run(instantiated(op("add", clamped, Node.of(new Num(2)))))
                        .steps())
                .map(step -> step.filter().name() + " " + step.isHdr())
                .containsExactly("noise true", "gamma true", "invert false", "constant true", "add false");
    }

    @Test
    void constantFoldingGivesAConstantPixelsOnlyWherePassesNeedThem() {
        Node half = Node.of(new Num(0.5));
        assertThat(ConstantFolding.run(instantiated(op("invert", half))))
                .hasToString("#1 = invert([0.5, 0.5, 0.5, 1])  64x64");
        assertThat(ConstantFolding.run(instantiated(op("blur", new Num(0.5)))))
                .hasToString("#1 = constant()  64x64, HDR\n#2 = blur(#1)  64x64");
    }

    @Test
    void resamplingWeightsCoverageOnlyWhereItIsInterpolated() {
        Node cut = op("mask", Num.ONE, op("circle"));
        assertThat(names(Resampling.run(instantiated(op("rotate", op("invert", cut))))))
                .containsExactly("circle", "mask", "invert", "premultiply", "rotate");
        assertThat(names(Resampling.run(instantiated(op("rotate", op("swizzle", cut))))))
                .containsExactly("circle", "mask", "swizzle", "rotate");
    }

    @Test
    void compositionEvaluatesWhatIsMovedAndStoresWhatHasPasses() {
        Node picture = new Exact(op("rotate", op("zoom", op("blur", op("flip", op("noise"))))), 1);
        assertThat(Composition.run(instantiated(picture)).steps())
                .filteredOn(Step::isComposed)
                .map(step -> step.filter().name())
                .containsExactly("noise", "zoom");
    }

    @Test
    void resamplingShrinksWhatPassesWouldSkipPixelsOf() {
        assertThat(Resampling.run(instantiated(op("dilate", sized(op("noise"), 512)))))
                .hasToString("""
                #1 = noise()  512x512
                #2 = copy(#1)  64x64
                #3 = dilate(#2)  64x64""");
    }

    @Test
    void deduplicationMergesEqualChainsAndKeepsTheirLabel() {
        Node twice = op("mix", op("invert", op("noise", new Num(4))), Labelled.as(op("invert", op("noise")), "second"));
        assertThat(Deduplication.run(instantiated(twice))).hasToString("""
                #1 = noise(scale: 4)  64x64
                #2 = invert(#1) 'second'  64x64
                #3 = mix(#2, #2)  64x64""");
    }

    @Test
    void orderingPutsTheDeepestInputFirstAndDropsWhatIsNotRead() {
        StepGraph folded =
                ConstantFolding.run(instantiated(op("mix", op("checker"), op("add", op("noise"), Node.of(Num.ONE)))));
        assertThat(names(folded)).containsExactly("checker", "noise", "constant", "add", "mix");
        assertThat(names(Ordering.run(folded))).containsExactly("noise", "add", "checker", "mix");
    }

    @Test
    void aResultIsFreeAfterItsLastReaderAndWhatIsAtHandIsNotDrawn() {
        Node noise = op("noise");
        Plan plan = Planner.plan(op("mix", op("zoom", op("flip", noise)), noise), SIZE, Strategy.PLAIN);
        PlanPrinter printer = new PlanPrinter(plan);
        assertThat(printer.lifetimes(Lifetimes.assign(plan.draws(), plan.results(), step -> false)))
                .isEqualTo("#1 frees nothing\n#2 frees nothing\n#3 frees #2\n#4 frees #3, #1");
        assertThat(printer.lifetimes(Lifetimes.assign(
                        plan.draws(),
                        plan.results(),
                        step -> step.filter().name().equals("zoom"))))
                .isEqualTo("#1 frees nothing\n#4 frees #3, #1");
    }

    @Test
    void schedulingFollowsTheSignalsOfEachFrame() {
        Plan plan = Planner.plan(op("blur", op("noise"), ComputedSignal.TIME), SIZE, Strategy.ONCE);
        List<Lifetimes.Job> jobs = Lifetimes.assign(plan.draws(), plan.results(), step -> !step.moves());
        ScheduledDraw atRest =
                Scheduling.run(jobs, Strategy.ONCE, Moment.start()).get(0);
        assertThat(plan.title(atRest.draw())).isEqualTo("copy");
        assertThat(new PlanPrinter(plan).passes(Scheduling.run(jobs, Strategy.ONCE, Playhead.alone(Tick.at(0.02, 1)))))
                .matches("(#2 stage \\d+  64x64, grey\\n?){2}");
        assertThat(Scheduling.run(jobs, Strategy.PLAIN, Moment.start()).get(0).passes())
                .noneMatch(Pass::grey);
    }

    private static List<String> names(StepGraph graph) {
        return graph.steps().stream().map(step -> step.filter().name()).toList();
    }
}

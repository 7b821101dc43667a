package org.texgen.repl.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.repl.console.assist.Completions;
import org.texgen.repl.console.assist.SyntaxHighlighter;
import org.texgen.repl.console.assist.TypingAssistant;
import org.texgen.repl.console.command.Interpreter;

/** Completion, hints and colours, in a session that has some names of its own. */
class TypingAssistantTest {
    private static PipedSession repl;
    private static TypingAssistant assistant;

    @BeforeAll
    static void open() {
        repl = new PipedSession();
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Interpreter interpreter = new Interpreter(
                repl.session, repl.devices, new PipeFrontend(InputStream.nullInputStream(), silent, silent));
        repl.session.scenes().evaluate("""
                const steps = filter('bands', {
                  inputs: ['source'],
                  params: { count: { value: 4, doc: 'How many.' }, edge: { options: ['hard', 'soft'] }, flipped: false },
                  glsl: 'vec4 pixel(vec2 uv) { return source(); }',
                });
                const dunes = subroutine('dunes', { params: { wind: 1 } }, () => gradient().as('slope'));
                const wobble = lfo(1), settings = { depth: 1, sky: solid() }, stone = material({});
                const spots = checker().as('dots').invert();
                solid(knob('tint', 0.5)).mix(dunes().as('sand')).bands().as('cut')""");
        interpreter.run(":set tint 0.1");
        interpreter.run("spots");
        interpreter.run(":undo");
        assistant = new TypingAssistant(interpreter);
    }

    @AfterAll
    static void close() throws InterruptedException {
        assistant.close();
        repl.close();
    }

    /** The line after each choice. A ^ marks the cursor, which is else at the end. */
    private static List<String> completed(String line) {
        String[] sides = (line + "^").split("\\^", -1);
        Completions found = assistant.complete(sides[0], sides[1]);
        assertThat(sides[0]).endsWith(found.word());
        String stem = sides[0].substring(0, sides[0].length() - found.word().length());
        return found.choices().stream()
                .map(choice -> stem + choice.text() + sides[1])
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chec                                  | checker
            CHEC                                  | checker
            dun                                   | dunes
            func                                  | function
            noise().blur().normalM                | noise().blur().normalMap
            noise().ban                           | noise().bands
            .ban                                  | .bands
            feedback(p => p.inv                   | feedback(p => p.invert
            wobble.mul(2).smo                     | wobble.mul(2).smooth
            midi.cc(1).ran                        | midi.cc(1).range
            time.mu                               | time.mul
            audio.spe                             | audio.spectrum
            audio.spectrum().inv                  | audio.spectrum().invert
            Math.hy                               | Math.hypot
            settings.de                           | settings.depth
            settings.sky.inv                      | settings.sky.invert
            stone.rou                             | stone.roughness
            materials.marb                        | materials.marble
            stone.heightB                         | stone.heightBlend
            stone.rotate(3).mix(stone).mas        | stone.rotate(3).mix(stone).masks
            stone.zoom(2).albedo.blu              | stone.zoom(2).albedo.blur
            stone.map(f).rotate(3).twir           | stone.map(f).rotate(3).twirl
            materials.marble().as('m').vi         | materials.marble().as('m').view
            stone.view({ ya                       | "stone.view({ yaw: "
            noise([2, 3], { seed: 1, lac          | "noise([2, 3], { seed: 1, lacunarity: "
            noise({ loop: f(1, 2), basis: 'si     | noise({ loop: f(1, 2), basis: 'simplex'
            lfo(1, 'sq^')                         | lfo(1, 'square')
            spots.blend(noise(1, 2), 'overl       | spots.blend(noise(1, 2), 'overlay'
            blend(spots, spots, overl             | blend(spots, spots, 'overlay'
            spots.bands(3, 'so                    | spots.bands(3, 'soft'
            steps(spots, { fl                     | "steps(spots, { flipped: "
            spots.bands({ flipped: tr             | spots.bands({ flipped: true
            spots.blur({ wrap: 'mi                | spots.blur({ wrap: 'mirror'
            spots.colorize('red', [0.5, 'tomat    | spots.colorize('red', [0.5, 'tomato'
            spots.colorize('suns                  | spots.colorize('sunset'
            lfo(1, 'tri                           | lfo(1, 'triangle'
            filter('f', { gl                      | "filter('f', { glsl: "
            spots.with({ 'dots.c                  | "spots.with({ 'dots.count': "
            dunes().with({ wi                     | "dunes().with({ wind: "
            x.with({ 'cut.edge': 'h               | x.with({ 'cut.edge': 'hard'
            :qui                                  | :quit
            :exp                                  | ":export "
            :help dun                             | :help dunes
            :help :kn                             | :help :knobs
            :quantize ba                          | :quantize bar
            :save a.png --d                       | :save a.png --depth
            :set sa                               | :set sand.
            :set sand.slope.k                     | ":set sand.slope.kind "
            :set cut.edge s                       | :set cut.edge soft
            :set tint wobble.ran                  | :set tint wobble.range
            :unset t                              | :unset tint
            """)
    void completes(String typed, String expected) {
        assertThat(completed(typed)).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            noise().chec
            wobble.blu
            noise({ seed: 1, see
            // noi
            `noi
            text('noi
            const noi
            noise() noi
            :undo no
            :load no/such/folder/
            """)
    void offersNothingThatCannotStandThere(String typed) {
        assertThat(completed(typed)).isEmpty();
    }

    @Test
    void completesFileNames(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("my wall.png"));
        Files.createFile(folder.resolve(".hidden"));
        Files.createDirectory(folder.resolve("maps"));
        for (String start : List.of("image('", "spots.save('", "import a from '", "text('a', { font: '", ":load ")) {
            String at = start + folder + "/";
            assertThat(completed(at))
                    .containsExactly(at + "maps/", at + "my wall.png" + (start.startsWith(":") ? "" : "'"));
        }
    }

    private static String marked(AttributedString hint) {
        StringBuilder bold = new StringBuilder();
        for (int i = 0; i < hint.length(); i++) {
            bold.append(hint.styleAt(i).equals(AttributedStyle.BOLD) ? hint.charAt(i) : "");
        }
        return bold.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spots.bands(                          | count   | count: How many.
            steps(spots, [1, 2], 'so              | edge    | 'hard', 'soft'
            spots.bands({ count: f(1), flipped: t | flipped | true or false
            noise(lfo(1, 'saw'), 3                | octaves | noise(scale = 4
            noise({ warp: 0.                      | warp    | warp:
            noise(2, wobble.smooth(               | seconds | signal.smooth(
            spots.bands                           | ""      | source.bands(count = 4
            show(                                 | ""      | show(texture)
            :seek 1                               | ""      | :seek [SECONDS]
            ":set cut.edge "                      | ""      | 'hard', 'soft'
            """)
    void hintsAtTheArgumentThatIsBeingTyped(String typed, String parameter, String part) {
        AttributedString hint = assistant.hint(typed, 60);
        assertThat(marked(hint)).isEqualTo(parameter);
        assertThat(hint.toString()).contains(part);
        assertThat(hint.toString().lines()).hasSizeLessThan(3).allMatch(line -> line.length() < 60);
    }

    @Test
    void coloursEachKindOfToken() {
        String text = "const mine = noise(4, { warp: 'a' }).bands('#f00') // so";
        AttributedString coloured = assistant.colours(true).highlight(text, 0);
        assertThat(List.of("const", "mine", "noise", "4", "'a'", "'#f00'", "//"))
                .map(token -> coloured.styleAt(text.indexOf(token)))
                .doesNotHaveDuplicates();
        assertThat(coloured.styleAt(text.indexOf("bands"))).isEqualTo(coloured.styleAt(text.indexOf("noise")));
        assertThat(coloured.styleAt(text.indexOf("warp"))).isEqualTo(AttributedStyle.DEFAULT);
    }

    @Test
    void noTextUpsetsIt() {
        String[] pieces =
                "noise,spots,wobble,with,show,:set ,:load ,tint,.,.,(,(,),[,],{,},:,',`,${,/,\\,=>, ,\n,1,😀,\0"
                        .split(",", -1);
        SyntaxHighlighter colours = assistant.colours(true);
        EntryParser parser = new EntryParser(assistant);
        Random random = new Random(1);
        for (int round = 0; round < 4000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(9), 0, pieces.length + 1)
                    .forEach(piece -> text.append(piece < pieces.length ? pieces[piece] : ","));
            String typed = text.toString();
            assertThat(typed).endsWith(assistant.complete(typed, "").word());
            assertThat(assistant.hint(typed, 40).toString().lines()).as(typed).hasSizeLessThan(3);
            assertThat(colours.highlight(typed, typed.length())).hasToString(typed.replace('\0', '?'));
            assertThat(parser.parse(typed, 0).line()).isEqualTo(typed);
        }
    }
}

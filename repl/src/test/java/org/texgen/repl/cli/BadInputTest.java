package org.texgen.repl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets one message and its exit status, and leaves the folder as it was. */
class BadInputTest {
    @TempDir
    Path folder;

    private Path old;

    @BeforeEach
    void writeOldFile() throws IOException {
        old = Files.writeString(folder.resolve("old.png"), "not an image");
    }

    private void assertRefused(CommandResult outcome, int status, String message) {
        assertThat(outcome.err()).contains(message).doesNotContain("Exception", "\tat ", "internal error");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(old).hasContent("not an image");
        assertThat(folder.toFile().list()).isSubsetOf("old.png", "main.js");
    }

    /** In these lines, ~ is the folder and OK is a valid script. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | render -o ~/a.png                                | name a SCRIPT
            2 | render OK                                        | -o
            2 | render OK ~/main.js -o ~/a.png                   | not both
            2 | render OK -o ~/a.png --szie 4                    | did you mean '--size'?
            2 | render OK -o ~/a.png --size 0                    | not a size
            2 | render OK -o ~/a.png --size 3x                   | not a size
            2 | render OK -o ~/a.xyz                             | end it with one of .png
            2 | render OK -o ~                                   | is a folder
            2 | render OK -o ~/a.png --depth 12                  | 8 or 16
            2 | render OK -o ~/a.jpg --depth 16                  | only 8 bits
            2 | render OK -o ~/a.png --time NaN                  | --time takes
            2 | render OK -o ~/a.png --time soon                 | 'soon' is not a number
            2 | render OK -o ~/a.png --fps 0                     | --fps takes
            2 | render OK -o ~/a.png --frames 0..9               | %04d
            2 | render OK -o ~/%d.png --frames 9..0              | ends before it starts
            2 | render OK -o ~/%d.png --frames 0..1 --time 1     | not both
            2 | render OK -o ~/a.mp4                             | needs --frames
            2 | render OK -o ~/a.png --set x                     | PATH=VALUE
            2 | render OK -o ~/a.png --time-limit 0              | above 0
            2 | render OK -o ~/a.png --target unity              | must end in /
            2 | render OK -o ~/ --target unreel                  | gltf, godot, unity, unreal
            2 | render OK -o ~/ --format webp                    | --format takes
            2 | render OK -o ~/a.png --compress                  | must end in .dds or .ktx2
            2 | render OK -o ~/ --compress --format png          | must be dds or ktx2
            2 | render OK -o ~/ --compress astc                  | bc1, bc3, bc4, bc5 or bc7, not 'astc'
            2 | render OK -o ~/ --compress --depth 16            | only 8 bits
            2 | render OK -o ~/ --compress --target gltf         | can't use the formats
            2 | render OK -o ~/ --seeds 7..0                     | ends before it starts
            2 | render OK -o ~/ --seeds many                     | as in 0..7
            2 | render OK -o ~/ --seeds 0..999999999             | 1000 at most
            2 | render OK -o ~/ --name {nmae}                    | did you mean '{name}'?
            2 | render OK -o ~/ --name ../{name}                 | inside the folder
            2 | render OK -o ~/ --name {name}.png                | leave out the ending
            2 | render OK -o ~/ --pack ao,height                 | a name and its channels
            2 | render OK -o ~/ --pack a=0,0,0,0,0               | four channels
            2 | render OK -o ~/ --pack a=2                       | a number from 0 to 1
            2 | render OK -o ~/a.png --maps ao,normal            | holds one map
            1 | render OK -o ~/ --maps albedo                    | needs a material
            1 | render OK -o ~/ --seeds 0..1 --name {name}       | put {seed} into --name
            1 | render -e material() -o ~/ --name {name}         | put {map} into --name
            1 | render -e material() -o ~/ --maps albdo          | did you mean 'albedo'?
            1 | render -e material() -o ~/ --pack a=1-rougness   | did you mean 'roughness'?
            1 | render -e material() -o ~/ --pack ao=ao          | would both be written
            1 | render -e material() -o ~/a.glb --maps height    | no place for
            2 | --size 4 render OK -o ~/a.png                    | after 'render'
            2 | rendr ~/main.js -o ~/a.png                       | did you mean 'render'?
            2 | doctr                                            | did you mean 'doctor'?
            2 | --fps 0                                          | --fps takes
            2 | --bpm 0                                          | 1 to 1000 beats
            2 | --fade -1                                        | a fade takes
            2 | --window 20000x1                                 | 16384
            2 | --fullscreen ~/main.js --no-window               | --fullscreen needs
            2 | --no-window --no-repl                            | shows nothing
            2 | --record -                                       | needs --no-repl
            2 | bench OK --runs 0                                | --runs takes
            2 | init                                             | DIR
            2 | types -o ~/old.png                               | .d.ts
            1 | render ~/missing.js -o ~/old.png                 | missing.js: no such file
            1 | render OK -o ~/old.png/a.png --size 1            | old.png is not a folder
            1 | render OK -o ~/old.png --size 60000x1            | limit
            1 | render OK -o ~/old.png --output x                | exports no texture 'x'
            1 | render OK -o ~/old.png --size 999999             | out of range
            1 | render OK -o ~/old.png --set a.b=1               | 'a.b'
            1 | render OK -o ~/a.glb                             | needs a material
            1 | render OK -o ~/ --target godot                   | needs a material
            1 | render OK -o ~/a.mp4 --frames 0..1 --audio ~/no.wav | no.wav
            1 | render -e feedback(p=>p) -o ~/old.png --time 1e8 | the limit is 1000000
            1 | help blru                                        | did you mean 'blur'?
            1 | init ~/old.png                                   | old.png is not a folder
            """)
    void aCommandLine(int status, String line, String message) {
        Object[] words = Arrays.stream(line.replace("OK", "-e solid()").split(" ", -1))
                .map(word -> word.replace("~", folder.toString()))
                .toArray();
        assertRefused(CommandResult.texgen(words), status, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            show(noise(;                                       | main.js:2:12:
            show(nosie())                                      | did you mean 'noise'?
            show(noise({ octavs: 2 }))                         | did you mean 'octaves'?
            show(noise('big'))                                 | main.js:2:6: noise: 'scale' needs
            show(image('gone.png'))                            | gone.png: no such file
            show(image('old.png'))                             | not a PNG
            show(filter('f', { glsl: 'float pixel(vec2 uv) { return nope; }' })()) | main.js:2:
            const unused = noise()                             | has no picture
            export const a = solid(), A = solid()              | would both be written
            """)
    void aScript(String code, String message) throws IOException {
        Path script = Files.writeString(folder.resolve("main.js"), "// A mistake on line 2.\n" + code);
        assertRefused(CommandResult.texgen("render", script, "--size", 2, "-o", folder + "/"), 1, message);
    }

    /** Windows refuses many more characters than this one. */
    @Test
    void aPathThatTheSystemRefuses() {
        assertRefused(CommandResult.texgen("render", "-e", "solid()", "-o", "a\0.png"), 1, "is not a valid path");
    }

    @Test
    void anEndlessLoopEndsAtTheTimeLimit() {
        assertRefused(
                CommandResult.texgen("render", "-e", "for (;;) {}", "--time-limit", 0.3, "-o", old), 1, "0.3 seconds");
    }

    @Test
    void debugAddsTheStackTrace() {
        assertThat(CommandResult.texgen("render", "-e", "nosie()", "-o", old, "--debug")
                        .err())
                .contains("\tat org.texgen.");
    }

    @Test
    void withoutOpenGlTheStatusIs3() throws IOException {
        ProcessBuilder command = CommandResult.newJvm("render", "-e", "solid()", "-o", old.toString());
        command.command().add(1, "-Dorg.lwjgl.egl.libname=no-such-library");
        command.environment().keySet().removeAll(Arrays.asList("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
        assertRefused(CommandResult.of(command), 3, "no usable OpenGL");
    }
}

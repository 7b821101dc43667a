package org.texgen.repl.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.texgen.script.Script;

class HydraPageTest {
    private static final Pattern RIGHT_COLUMN = Pattern.compile("(?m)^\\| `[^|]+\\| `([^`]+)` \\|");

    @Test
    void everyCounterpartInTheTablesGivesATexture() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("texgen.home"), "docs", "hydra.md"));
        List<String> counterparts = RIGHT_COLUMN
                .matcher(page.substring(page.indexOf("## Translating")))
                .results()
                .map(row -> row.group(1).replace("photo.png", "../docs/tutorial/mud.jpg"))
                .toList();
        assertThat(counterparts).hasSizeGreaterThan(35);
        try (Script script = Script.forReference()) {
            script.evaluate("const t = checker(), u = noise()", "page");
            counterparts.forEach(code ->
                    assertThat(script.evaluate(code, "page").scene()).as(code).isPresent());
        }
    }
}

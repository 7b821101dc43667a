package org.texgen.repl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgen.core.source.UserError;
import org.texgen.repl.cli.Main;
import org.texgen.script.Script;

/** Holds the direction of dependencies, between modules and between packages. */
class ArchitectureTest {
    /** Found by a class of each module, as searching the whole class path is slow. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrls(Stream.of(UserError.class, Script.class, Main.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.texgen.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest(name = "{0} is used only in {1}")
    @CsvSource(delimiter = '|', textBlock = """
                    org.texgen.repl..       | org.texgen.repl..
                    org.texgen.repl.cli..   | org.texgen.repl.cli..
                    org.texgen.script..     | org.texgen.script.. org.texgen.repl..
                    org.texgen.core.gl..    | org.texgen.core org.texgen.core.gl.. org.texgen.repl..
                    org.lwjgl..             | org.texgen.core.gl.. org.texgen.core.image.. org.texgen.repl..
                    org.graalvm..           | org.texgen.script..
                    picocli..               | org.texgen.repl.cli.. org.texgen.repl.devices..
                    org.jline..             | org.texgen.repl.console..
                    javax.sound..           | org.texgen.repl.devices..
                    """)
    void dependenciesPointOneWay(String used, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users.split(" "))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .because("AWT can hang GLFW on macOS")
                .check(PRODUCT);
    }
}

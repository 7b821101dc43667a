package org.texgen.repl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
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
                    org.texgen.core.solid.. | org.texgen.core.solid org.texgen.core.library org.texgen.core.pack org.texgen.core.gl org.texgen.core.gl.mesh org.texgen.script.. org.texgen.repl..
            org.texgen.core.gl.mesh | org.texgen.core.gl org.texgen.core.gl.mesh
            org.texgen.core.foreign | org.texgen.core.foreign org.texgen.script.. org.texgen.repl..
            org.texgen.script.runtime | org.texgen.script..
            org.texgen.script.hydra | org.texgen.script org.texgen.script.hydra org.texgen.script.describe org.texgen.repl.live org.texgen.repl.console..
            org.lwjgl..              | org.texgen.core.gl.. org.texgen.core.image.. org.texgen.repl..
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

    /** The lists are those of docs/architecture.md. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        org.texgen.core.   | source thread value signal image image.text image.awt image.read glsl lookup operator graph foreign plan shader export.translate export solid library pack \
        gl.context gl.program gl.memory gl.execute gl.readback gl.mesh gl gl.embedding
        org.texgen.        | script.syntax script.module script.runtime script.binding script.files script.hydra script script.describe
        """)
    void eachPackageUsesOnlyThoseBeforeIt(String prefix, String names) {
        String[] packages =
                Stream.of(names.split(" +")).map(name -> prefix + name).toArray(String[]::new);
        for (int i = 1; i < packages.length; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages[i - 1])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(packages, i, packages.length))
                    .check(PRODUCT);
        }
    }

    @Test
    void theExecutorPlansNothing() {
        noClasses()
                .that()
                .haveSimpleName("Executor")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Planner|Scheduling|Lifetimes|Formula|StepNumbers)")
                .check(PRODUCT);
    }

    @Test
    void aTypeIsPublicOnlyIfAnotherPackageUsesIt() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getPackageName().equals("org.texgen.core"))
                        .filter(type -> PRODUCT.stream()
                                .filter(own -> own.equals(type) || own.getName().startsWith(type.getName() + "$"))
                                .flatMap(own -> own.getDirectDependenciesToSelf().stream())
                                .allMatch(use ->
                                        use.getOriginClass().getPackageName().equals(type.getPackageName())))
                        .map(JavaClass::getSimpleName))
                // Started by the JVM, two of services, and two that tests in other packages use.
                .containsExactlyInAnyOrder(
                        "Main", "EmbeddedScriptLoader", "DriverListener", "SyntaxHighlighter", "TestCard");
    }

    @Test
    void onlyTheWorkerProcessUsesAwt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.texgen.core.image.awt")
                .or()
                .haveNameMatching(".*\\.AwtProcess(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(java\\.awt|javax\\.imageio|javax\\.swing|com\\.twelvemonkeys|com\\.github\\.weisj)\\..*"
                                + "|.*\\.image\\.awt\\.(?!AwtProcess).*")
                .because("AWT can hang GLFW on macOS")
                .check(PRODUCT);
    }
}

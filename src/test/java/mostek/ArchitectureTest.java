package mostek;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.stream.Stream;
import mostek.translate.engines.Engine;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Map<String, Integer> FLOORS = Map.ofEntries(
            entry("support", 0),
            entry("corpus", 1),
            entry("formats", 2),
            entry("language", 2),
            entry("rules", 2),
            entry("metrics", 2),
            entry("align", 3),
            entry("documents", 3),
            entry("translate", 4),
            entry("project", 5),
            entry("cli", 6),
            entry("ui", 6));
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("mostek");

    @Test
    void noPackageUsesItsOwnFloorOrAHigherOne() {
        FLOORS.forEach((name, floor) -> noClasses()
                .that()
                .resideInAPackage("mostek." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of("mostek"),
                                FLOORS.keySet().stream()
                                        .filter(other -> !other.equals(name) && FLOORS.get(other) >= floor)
                                        .map(other -> "mostek." + other + ".."))
                        .toArray(String[]::new))
                .check(MAIN));
    }

    @Test
    void noPackageIsWithoutAFloor() {
        classes()
                .that()
                .resideOutsideOfPackage("mostek")
                .should()
                .resideInAnyPackage(FLOORS.keySet().stream()
                        .map(name -> "mostek." + name + "..")
                        .toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void nothingButTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("mostek.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(MAIN);
    }

    @Test
    void noViewModelNeedsAWindow() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("javafx\\.(?!beans).*|.*\\.(Session|LatestTaskRunner|Widgets)")
                .check(MAIN);
    }

    @Test
    void noTwoPackagesDependOnEachOther() {
        slices().matching("mostek.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void noEngineAlignerOrScreenLooksALanguageUp() {
        noClasses()
                .that()
                .resideOutsideOfPackages("mostek.project..", "mostek.cli..", "mostek.language.known")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("mostek.language.known")
                .check(MAIN);
    }

    @Test
    void nothingReachesIntoTheRoomOfALanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackages("mostek.language.known", "mostek.language.german", "mostek.language.polish")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("mostek.language.german", "mostek.language.polish")
                .check(MAIN);
    }

    @Test
    void nothingButItsRegisterNamesAnEngine() {
        for (Engine engine : Engine.values()) {
            noClasses()
                    .that()
                    .doNotBelongToAnyOf(Engine.class)
                    .and()
                    .resideOutsideOfPackage("mostek.translate.engines")
                    .should()
                    .accessField(Engine.class, engine.name())
                    .check(MAIN);
        }
    }

    @Test
    void noPackageEscapesNullChecking() {
        classes()
                .should(com.tngtech.archunit.lang.conditions.ArchConditions.be(DescribedPredicate.<JavaClass>describe(
                        "in a null-marked package", type -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(MAIN);
    }
}

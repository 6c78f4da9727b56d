package org.phasewalk.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_USE_FIELD_INJECTION;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CIRCUIT = "org.phasewalk.circuit..";
    private static final String STOCHASTIC = "org.phasewalk.stochastic..";
    private static final String SIMULATOR = "org.phasewalk.simulator..";

    private static final Path ROOT = Path.of(System.getProperty("phasewalk.root"));
    private static final Pattern PRODUCT_MODULE =
            Pattern.compile("<module>(?!testing/|examples/|distribution<)([^<]+)</module>");

    private static JavaClasses source;

    /** Takes the modules from the root pom, so that a new one cannot escape the rules. */
    @BeforeAll
    static void importTheProduct() throws IOException {
        List<Path> classes = PRODUCT_MODULE
                .matcher(Files.readString(ROOT.resolve("pom.xml")))
                .results()
                .map(module -> ROOT.resolve(module.group(1)).resolve("target/classes"))
                .toList();
        assertThat(classes)
                .as("the product's modules, each of which testing/acceptance/pom.xml must depend on")
                .isNotEmpty()
                .allMatch(Files::isDirectory);
        source = new ClassFileImporter().importPaths(classes);
    }

    @Test
    void dependenciesPointOneWayAndNoWorkerSeesTheProcess() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("org.phasewalk..")
                .layer("schema")
                .definedBy("org.phasewalk.schema..")
                .layer("circuit")
                .definedBy(CIRCUIT)
                .layer("simulator")
                .definedBy(SIMULATOR)
                .layer("stochastic")
                .definedBy(STOCHASTIC)
                .layer("service-kit")
                .definedBy("org.phasewalk.service..")
                .layer("orchestrator")
                .definedBy("org.phasewalk.orchestrator..")
                .layer("workers")
                .definedBy("org.phasewalk.worker..")
                .whereLayer("schema")
                .mayNotAccessAnyLayer()
                .whereLayer("circuit")
                .mayNotAccessAnyLayer()
                .whereLayer("simulator")
                .mayOnlyAccessLayers("circuit")
                .whereLayer("stochastic")
                .mayOnlyAccessLayers("circuit")
                .whereLayer("service-kit")
                .mayOnlyAccessLayers("schema")
                .whereLayer("workers")
                .mayOnlyAccessLayers("circuit", "simulator", "schema", "service-kit")
                .whereLayer("workers")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("orchestrator")
                .mayNotBeAccessedByAnyLayer()
                .check(source);
    }

    @Test
    void theLibrariesKnowNothingOfQuarkusKafkaOrSql() {
        noClasses()
                .that()
                .resideInAnyPackage(CIRCUIT, STOCHASTIC, SIMULATOR)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "java.sql..",
                        "org.hibernate..")
                .check(source);
    }

    @Test
    void onlyTheComparisonForDisplaySeesExactValues() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.phasewalk.stochastic.exact..", "org.phasewalk.stochastic.comparison..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.phasewalk.stochastic.exact..")
                .check(source);
    }

    /** Each class that may see exact values is named, so that none on the way to an estimate or a plan can come to. */
    @Test
    void exactValuesReachOnlyTheDisplayAndTheAudit() {
        assertUsedOnlyBy(
                "org.phasewalk.stochastic.comparison.ExactValues", "ExactPoints", "ExactReference", "ExactCurves");
        assertUsedOnlyBy("org.phasewalk.stochastic.estimation.ExactPoints", "Estimator");
        assertUsedOnlyBy("org.phasewalk.stochastic.estimation.ExactReference", "Deviation", "ReplayComparison");
        noClasses()
                .that()
                .resideInAPackage(STOCHASTIC)
                .should()
                .callMethod("org.phasewalk.stochastic.estimation.Estimate", "exact")
                .check(source);
    }

    private static void assertUsedOnlyBy(String name, String... users) {
        JavaClass fenced = source.get(name);
        assertThat(fenced.getDirectDependenciesToSelf().stream()
                        .map(dependency -> dependency.getOriginClass().getName().replaceAll(".*\\.|\\$.*", ""))
                        .filter(user -> !user.equals(fenced.getSimpleName()))
                        .distinct())
                .as("the users of " + fenced.getSimpleName())
                .containsExactlyInAnyOrder(users);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.phasewalk.(**)").should().beFreeOfCycles().check(source);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(source)
                .filteredOn(
                        type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(JavaClass::getSimpleName)
                .doesNotHaveDuplicates();
    }

    @Test
    void theServicesReachKafkaThroughTheServiceKitAndTheDatabaseThroughHibernate() {
        noClasses()
                .that()
                .resideInAnyPackage("org.phasewalk.orchestrator..", "org.phasewalk.worker..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.apache.kafka.clients.producer..", "org.jdbi..")
                        .or(assignableTo(Statement.class)))
                .check(source);
    }

    @Test
    void dependenciesAreInjectedThroughConstructors() {
        NO_CLASSES_SHOULD_USE_FIELD_INJECTION.check(source);
    }
}

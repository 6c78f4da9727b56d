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
import java.nio.file.Path;
import java.sql.Statement;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String CIRCUIT = "org.phasewalk.circuit..";
    private static final String STOCHASTIC = "org.phasewalk.stochastic..";
    private static final String SIMULATOR = "org.phasewalk.simulator..";

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importPaths(Stream.of(
                            "schema",
                            "libraries/service-kit",
                            "libraries/circuit",
                            "libraries/simulator",
                            "libraries/stochastic",
                            "orchestrator",
                            "worker-sim",
                            "worker-ibmq",
                            "tools/ibm-stand-in",
                            "tools/local-stack",
                            "tools/cli")
                    .map(module -> Path.of(System.getProperty("phasewalk.root"), module, "target/classes"))
                    .toList());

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
                .check(SOURCE);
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
                .check(SOURCE);
    }

    @Test
    void onlyTheComparisonForDisplaySeesExactValues() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.phasewalk.stochastic.exact..", "org.phasewalk.stochastic.comparison..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.phasewalk.stochastic.exact..")
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.phasewalk.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(SOURCE)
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
                .check(SOURCE);
    }

    @Test
    void dependenciesAreInjectedThroughConstructors() {
        NO_CLASSES_SHOULD_USE_FIELD_INJECTION.check(SOURCE);
    }
}

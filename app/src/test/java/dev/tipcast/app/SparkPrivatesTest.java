package dev.tipcast.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;

/**
 * The places that may use what Spark keeps private, and may change in any release. Its internal rows and their values are
 * not counted, since every data source is written against them.
 */
@AnalyzeClasses(packages = "dev.tipcast", importOptions = ImportOption.DoNotIncludeTests.class)
class SparkPrivatesTest {
    @ArchTest
    static final ArchRule PLANS_AND_EXPRESSIONS = onlyIn(
            "PredictFunction|RowCache|TimeParams|Statements|CatalogTable|SplitOutput|Variants",
            "sql\\.(catalyst\\.(?!util\\.|.*Row$|.*SpecializedGetters$)|execution\\.(?!QueryExecution$)).*");

    @ArchTest
    static final ArchRule MLLIBS_SOLVERS_AND_TREES = onlyIn(
            "ElasticNet|LogisticSteps|Forest|FitData",
            "ml\\.(optim\\..*|feature\\.Instance.*|tree\\.(impl\\..*|DecisionTreeModel)|util\\..*Instrumentation)");

    @ArchTest
    static final ArchRule THE_FILES_OF_STAGES =
            onlyIn("StageFiles|TipcastEstimator", "ml\\.util\\.DefaultParams(Reader|Writer).*");

    @ArchTest
    static final ArchRule THE_PROCESS = onlyIn("SparkSessions|Yarn", "util\\.Utils|SparkUserAppException|deploy\\..*");

    private static ArchRule onlyIn(String places, String belowSparksPackage) {
        return noClasses()
                .that()
                .haveNameNotMatching(".*\\.(" + places + ")(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.apache\\.spark\\.(" + belowSparksPackage + ")");
    }
}

package dev.tipcast.ingestion.sql;

import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.apache.spark.sql.catalyst.plans.logical.Command;
import org.apache.spark.sql.catalyst.plans.logical.DescribeColumn;
import org.apache.spark.sql.catalyst.plans.logical.DescribeRelation;
import org.apache.spark.sql.catalyst.plans.logical.InsertIntoDir;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.ParsedStatement;
import org.apache.spark.sql.execution.command.DescribeQueryCommand;
import org.apache.spark.sql.execution.command.ExplainCommand;

/** Tells queries from statements that write, which Spark would carry out as soon as it had read them. */
final class Statements {
    private Statements() {}

    static boolean onlyReads(SparkSession spark, String sql) throws ParseException {
        ParserInterface parser = spark.sessionState().sqlParser();
        LogicalPlan plan = parser.parsePlan(sql);
        if (plan instanceof DescribeRelation
                || plan instanceof DescribeColumn
                || plan instanceof DescribeQueryCommand
                || plan instanceof ExplainCommand) {
            return true;
        }
        // A statement may end in semicolons and comments, which the grammar of a bare query has no room for.
        boolean query = IntStream.rangeClosed(0, sql.length())
                .filter(end -> end == sql.length() || sql.charAt(end) == ';')
                .anyMatch(end -> isQuery(parser, sql.substring(0, end)));
        return query
                && !plan.exists(node ->
                        node instanceof ParsedStatement || node instanceof InsertIntoDir || node instanceof Command);
    }

    private static boolean isQuery(ParserInterface parser, String text) {
        try {
            parser.parseQuery(text);
            return true;
        } catch (ParseException notAQuery) {
            return false;
        }
    }
}

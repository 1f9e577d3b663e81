package dev.proxyline.server.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.proxyline.internal.model.Limit;
import dev.proxyline.internal.model.LimitExceededException;
import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.extract.TableImport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Imports with small limits, and with options written as {@code "name=value"}. */
final class Imports {

    static final TableLimits LIMITS =
            new TableLimits(200, 20, 100_000, 40, NumberParser.DEFAULT, 500, new SurveyLimits(50, 15, 300, 3, 8, 5000));

    static final Path FIXTURES = Path.of("src/test/resources/tables");

    private Imports() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static ImportedTable read(String text, String... options) {
        return read(utf8(text), options);
    }

    /** Without the notice that every table gets whose one column of numbers was not named. */
    static ImportedTable read(byte[] file, String... options) {
        ImportedTable table = readWithAllNotices(file, options);
        List<Notice> notices = table.notices().stream()
                .filter(notice -> notice.cause() != Cause.POSITIONS_ASSUMED)
                .toList();
        return new ImportedTable(
                table.positions(),
                table.secondPositions(),
                table.names(),
                table.weights(),
                table.columns(),
                table.skipped(),
                table.sheets(),
                notices);
    }

    static ImportedTable readWithAllNotices(byte[] file, String... options) {
        return TableImport.read(file, options(options), LIMITS, Budget.UNLIMITED);
    }

    static SurveyTable survey(String text, String... options) {
        return survey(utf8(text), options);
    }

    static SurveyTable survey(byte[] file, String... options) {
        return TableImport.survey(file, options(options), surveyOptions(options), LIMITS, Budget.UNLIMITED);
    }

    /** The one reason why a survey is refused. */
    static Notice surveyRefusal(String text, String... options) {
        TableException refusal = catchThrowableOfType(TableException.class, () -> survey(text, options));
        assertThat(refusal).as("a refusal").isNotNull();
        assertThat(refusal.reasons()).hasSize(1).allSatisfy(TableProperties::checkWording);
        return refusal.reason();
    }

    /** The survey that comes of passing all that the preview suggests. */
    static SurveyTable asSuggested(byte[] file) {
        TableLimits wide = new TableLimits(
                1000,
                100,
                100_000,
                200,
                NumberParser.DEFAULT,
                500,
                new SurveyLimits(1000, 100, 100_000, 20, 100, 1 << 20));
        TablePreview.SurveySuggestion suggested =
                TableImport.preview(file, options(), wide, Budget.UNLIMITED).survey();
        ImportOptions options = options(
                suggested.nameColumn() == null ? "" : "name=" + suggested.nameColumn(),
                suggested.weightColumn() == null ? "" : "weight=" + suggested.weightColumn());
        return TableImport.survey(file, options, suggested.options(), wide, Budget.UNLIMITED);
    }

    static SurveyOptions surveyOptions(String... options) {
        return new SurveyOptions(
                all(options, "answers"),
                all(options, "choices"),
                Map.of(
                        FormKind.TICKS,
                        all(options, "ticks"),
                        FormKind.LIST,
                        all(options, "lists"),
                        FormKind.RANKING,
                        all(options, "ranks")),
                one(options, "listSeparator", name -> Separator.valueOf(name.toUpperCase(Locale.ROOT))),
                all(options, "scale"),
                all(options, "group"),
                all(options, "onePer"),
                all(options, "question"),
                "columns".equals(one(options, "people")));
    }

    static TablePreview preview(String text, String... options) {
        return TableImport.preview(utf8(text), options(options), LIMITS, Budget.UNLIMITED);
    }

    static byte[] fixture(String name) {
        try {
            return Files.readAllBytes(FIXTURES.resolve(name));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static ImportOptions options(String... options) {
        return new ImportOptions(
                one(options, "position"),
                one(options, "second"),
                all(options, "name"),
                one(options, "weight"),
                all(options, "where"),
                all(options, "missing"),
                all(options, "recode"),
                one(options, "sheet"),
                one(options, "encoding"),
                one(options, "separator", name -> Separator.valueOf(name.toUpperCase(Locale.ROOT))),
                one(options, "decimalMark", name -> DecimalMark.valueOf(name.toUpperCase(Locale.ROOT))),
                one(options, "headerRow", Integer::valueOf),
                one(options, "firstRow", Integer::valueOf),
                one(options, "hidden", name -> ImportOptions.Hidden.valueOf(name.toUpperCase(Locale.ROOT))),
                Stream.of(Cause.doubts())
                        .filter(doubt -> all(options, "accept").contains(doubt.toString()))
                        .collect(Collectors.toSet()),
                null);
    }

    /** The one notice that the file must have. */
    static String noticeOn(String text, String... options) {
        List<Notice> notices = read(text, options).notices();
        assertThat(notices).hasSize(1);
        TableProperties.checkWording(notices.get(0));
        return notices.get(0).message();
    }

    /** The one doubt that the file must have, which accepting it settles. */
    static String doubtOn(String text, String... options) {
        return doubtOn(utf8(text), options);
    }

    static String doubtOn(byte[] file, String... options) {
        TableException refusal = refusal(file, options);
        assertThat(refusal.reasons()).hasSize(1);
        assertThat(read(file, with(options, "accept=" + refusal.reason().cause()))
                        .positions())
                .isNotEmpty();
        return refusal.getMessage();
    }

    static String[] with(String[] options, String... more) {
        return Stream.concat(Stream.of(options), Stream.of(more)).toArray(String[]::new);
    }

    static TableException refusal(String text, String... options) {
        return refusal(utf8(text), options);
    }

    static TableException refusal(byte[] file, String... options) {
        TableException refusal = catchThrowableOfType(TableException.class, () -> read(file, options));
        assertThat(refusal).as("a refusal").isNotNull();
        refusal.reasons().forEach(TableProperties::checkWording);
        return refusal;
    }

    static Limit limitPassed(byte[] file, String... options) {
        return catchThrowableOfType(LimitExceededException.class, () -> read(file, options))
                .limit();
    }

    private static List<String> all(String[] options, String name) {
        return Stream.of(options)
                .filter(option -> option.startsWith(name + "="))
                .map(option -> option.substring(name.length() + 1))
                .toList();
    }

    private static String one(String[] options, String name) {
        return one(options, name, value -> value);
    }

    private static <T> T one(String[] options, String name, Function<String, T> reading) {
        return all(options, name).stream().findFirst().map(reading).orElse(null);
    }
}

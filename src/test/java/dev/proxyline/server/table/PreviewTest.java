package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.preview;
import static dev.proxyline.server.table.Imports.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.internal.number.NumberParser;
import dev.proxyline.model.Budget;
import dev.proxyline.server.table.TablePreview.Column;
import dev.proxyline.server.table.TablePreview.Kind;
import dev.proxyline.server.table.TablePreview.ShownRow;
import dev.proxyline.server.table.TablePreview.Suggestions;
import dev.proxyline.server.table.TablePreview.ValueCount;
import dev.proxyline.server.table.extract.TableImport;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviewTest {

    private static final String TABLE = """
            country;day;party_id;party_name;vote_share;left_right;note
            DE;26.09.2021;11;Red;25,7;3,5;
            DE;26.09.2021;12;Blue;24,1;10;
            DE;26.09.2021;13;Grey;0,1;NA;
            DE;24.09.2017;11;Red;20,5;3,25;
            FR;12.06.2022;21;Rouge;25,7;1,5;
            """;

    @Test
    void describesTheRowsThatPassTheFilters() {
        TablePreview preview = preview(TABLE, "where=country:DE", "where=day:26.09.2021");
        assertThat(List.of(preview.headerRow(), preview.rowCount(), preview.matchingRowCount()))
                .containsExactly(1, 5, 3);
        assertThat(preview.columns())
                .extracting(Column::kind)
                .containsExactly(Kind.TEXT, Kind.DATE, Kind.NUMBER, Kind.TEXT, Kind.NUMBER, Kind.NUMBER, Kind.EMPTY);
        assertThat(preview.columns().get(5))
                .extracting(Column::min, Column::max, Column::missingCount)
                .containsExactly("3.5", "10", 1);
        assertThat(preview.columns().get(5).values())
                .extracting(ValueCount::value)
                .containsExactly("3,5", "10", "NA");
        assertThat(preview.rows()).extracting(ShownRow::row).containsExactly(2, 3, 4);
        assertThat(preview.notices()).isEmpty();
    }

    @Test
    void aColumnOffersItsValuesAfterTheOtherFilters() {
        List<Column> columns =
                preview(TABLE, "where=country:DE", "where=day:24.09.2017").columns();
        assertThat(columns.get(0).values()).containsExactly(new ValueCount("DE", 1));
        assertThat(columns.get(1).values())
                .containsExactly(new ValueCount("24.09.2017", 1), new ValueCount("26.09.2021", 3));
    }

    @Test
    void aFilterThatMatchesNothingIsANotice() {
        TablePreview preview = preview(TABLE, "where=country:Germany");
        assertThat(preview.matchingRowCount()).isZero();
        assertThat(preview.columns().get(0).values())
                .extracting(ValueCount::value)
                .containsExactly("DE", "FR");
        assertThat(preview.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("\"Germany\"");
    }

    @Test
    void capsItsValuesAndRows() {
        String list = IntStream.range(1, 1000).mapToObj(i -> i + "\n").collect(Collectors.joining());
        TableLimits limits = new TableLimits(1000, 20, 1, 40, NumberParser.DEFAULT, 500, Imports.LIMITS.survey());
        TablePreview preview = TableImport.preview(utf8(list), Imports.options(), limits, Budget.UNLIMITED);
        assertThat(preview.rows()).hasSize(20);
        assertThat(preview.columns().get(0).values()).hasSize(300);
        assertThat(preview.columns().get(0))
                .extracting(Column::reference, Column::moreValues, Column::max)
                .containsExactly("#1", true, "999");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,state,bioname,dim1_se,nominate_dim2,nominate_dim1,seats|nominate_dim1|nominate_dim2|bioname|seats",
                "id,country,party,eu_salience,galtan,lrgen,vote_share|lrgen|galtan|party|vote_share",
                "idno,cntry,,dweight,y,x,age|x|y|#3|dweight",
                "term,code,justiceName,post_sd,coord2D,coord1D,n|coord1D|coord2D|justiceName|n"
            })
    void suggestsColumnsByTheirNames(String header, String position, String second, String name, String weight) {
        Suggestions best = preview(header + "\n1,DE,a,0.5,0.1,0.3,10\n2,FR,b,0.6,0.2,0.4,20\n")
                .suggestions();
        assertThat(List.of(
                        best.position().get(0),
                        best.secondPosition().get(0),
                        best.name().get(0),
                        best.weight().get(0)))
                .containsExactly(position, second, name, weight);
    }

    @Test
    void aRowThatMissingSkipsIsInNoRange() {
        TablePreview preview = preview("party,lr\na,1\nb,2\nTotal,3\n", "missing=party:Total");
        assertThat(preview.columns().get(1).max()).isEqualTo("2");
    }

    private static Suggestions suggestionsFor(String file) {
        return preview(new String(Imports.fixture("misread/" + file), StandardCharsets.UTF_8))
                .suggestions();
    }

    @Test
    void aValueThatManyPartiesShareIsLessLikelyTheirPosition() {
        Suggestions best = suggestionsFor("scale-columns.csv");
        assertThat(best.position()).startsWith("V4_Scale", "V6_Scale");
        assertThat(best.secondPosition()).startsWith("V6_Scale");
    }

    @Test
    void aSurveyKeepsItsShortScale() {
        Suggestions best =
                preview("lr,income,vote\n1,0.5,1\n1,0.7,2\n2,0.9,1\n2,1.5,2\n").suggestions();
        assertThat(best.position()).startsWith("lr");
        assertThat(best.weight()).isEmpty();
    }

    @Test
    void aPartysVoteIsAWeight() {
        assertThat(suggestionsFor("vote-share.csv").weight()).containsExactly("vote", "seat");
    }

    @Test
    void theSecondAxisNeverComesFirst() {
        Suggestions best = preview("name,y,x\nA,0,0\nB,0,1e9\nC,-0.001,5e8\n").suggestions();
        assertThat(best.position()).containsExactly("x", "y");
        assertThat(best.secondPosition()).containsExactly("y");
    }

    @Test
    void suggestsColumnsByTheirValuesWhereNamesSayNothing() {
        Suggestions best =
                preview("a,b,c,d\n1,DE,p,-0.5\n2,DE,q,0.7\n3,DE,r,0.1\n").suggestions();
        assertThat(best.position()).containsExactly("d", "a");
        assertThat(best.name()).containsExactly("c", "b");
        assertThat(best.weight()).isEmpty();
    }
}

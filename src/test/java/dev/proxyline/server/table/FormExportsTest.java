package dev.proxyline.server.table;

import static dev.proxyline.server.table.Imports.doubtOn;
import static dev.proxyline.server.table.Imports.read;
import static dev.proxyline.server.table.Imports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Positions out of the files that forms export. */
class FormExportsTest {

    @ParameterizedTest
    @ValueSource(strings = {"RespondentID", "Teilnehmer", "seats", "Year"})
    void aCountOrAnIdentifierIsNotTakenForPositions(String name) {
        assertThat(doubtOn(name + ",q\n1,Agree\n2,No\n")).contains(name, "positionColumn");
        assertThat(Imports.readWithAllNotices(Imports.utf8("lr,q\n1,Agree\n2,No\n"))
                        .notices())
                .extracting(Notice::cause)
                .containsExactly(Cause.POSITIONS_ASSUMED);
        assertThat(Imports.readWithAllNotices(Imports.utf8(name + "\n1\n2\n")).notices())
                .isEmpty();
    }

    @Test
    void recodedWordsCountAsNumbers() {
        assertThat(read("who,q\na,Agree\nb,No\n", "recode=agree:1", "recode=no:0")
                        .positions())
                .containsExactly("1", "0");
        assertThat(read("Agree\nNo\n", "recode=agree:1", "recode=no:0").positions())
                .containsExactly("1", "0");
        assertThat(read("x,y,w\n6,6,6\n", "position=x", "second=y", "weight=w", "recode=6:0"))
                .extracting(ImportedTable::positions, ImportedTable::secondPositions, ImportedTable::weights)
                .hasToString("[[0], [0], [6]]");
    }

    @Test
    void aRefusalListsTheWordsThatLackANumber() {
        assertThat(refusal("q\nAgree\nNo\nMaybe\n", "position=q", "recode=Agree:1"))
                .hasMessageContainingAll("\"No\"", "\"Maybe\"", "recode");
    }

    @Test
    void anUnnamedLastColumnCanBeChosenButStillShowsAShift() {
        assertThat(read("who,\na,1\nb,2\n", "position=#2").positions()).containsExactly("1", "2");
        assertThat(doubtOn("who,x,\na,0,5\nb,1,\n", "position=x")).contains("Row 2", "decimals");
        assertThat(refusal("who,x,\na,1\nb,0,5\n", "position=x").reason().cause())
                .isEqualTo(Cause.UNEVEN_ROWS);
        assertThat(refusal("who,x,\na,1,\nb,0,5,\n", "position=x").reason().cause())
                .isEqualTo(Cause.UNEVEN_ROWS);
    }

    @Test
    void aColumnBelowTheHeaderMayNameThePeople() {
        ImportedTable table = read("id,Q1\nResponse ID,Dues\nR1,4\nR2,2\n", "position=Q1", "name=Response ID");
        assertThat(table.names()).containsExactly("R1", "R2");
    }

    @Test
    void anyStretchOfSpacesMatchesAnother() {
        assertThat(read("id,\"Left \r\n or\u00A0right\"\na,4\n", "position=left or right")
                        .positions())
                .containsExactly("4");
    }

    @Test
    void namesAreDoubtedOnlyWhenMostRepeat() {
        assertThat(refusal("year,n,x\n19,a,1\n19,b,2\n23,a,3\n23,b,2\n", "position=x", "name=n")
                        .reason()
                        .value())
                .isEqualTo("year:19");
        assertThat(read("n,x\na,1\nb,2\na,3\n", "position=x", "name=n").names()).hasSize(3);
        assertThat(read("n,x\na,1\nb,2\na,3\nc,4\n,5\n,6\n", "position=x", "name=n")
                        .notices())
                .isEmpty();
    }
}

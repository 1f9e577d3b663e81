package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxyline.core.Proxyline;
import dev.proxyline.number.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A request that may not say what its author meant is read as meant, or refused. */
class SlipsTest extends ServiceTest {
    private static final String HALFWAY = "{'candidates':[3,5],'voters':[3,4,5]";

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "0.3333333333333333, 1/3",
                "0.33333333333333331, 1/3",
                "[0.3333333333333333], 1/3",
                "1.4285714285714285e-1, 1/7",
                "0.333, 333/1000",
                "0.333333333333333, 333333333333333/1000000000000000",
                "'0.3333333333333333', 3333333333333333/10000000000000000",
                "0.1000000000000000001, 1000000000000000001/10000000000000000000"
            })
    void aBareNumberThatIsTheDoubleNearestToASmallFractionIsThatFraction(String given, String meant) {
        for (String field : List.of("theta", "tolerance")) {
            assertThat(api.post("solve", "{'candidates':[0,1],'" + field + "':" + given + "}")
                            .ok()
                            .at("/theta/exact")
                            .asString())
                    .isEqualTo(meant);
        }
    }

    @Test
    void soIsADoubleInTheLibrary() {
        Proxyline thirds = Proxyline.of(List.of(0, 1, 2, 3));
        assertThat(thirds.theta(1.0 / 3).solve()).isEqualTo(thirds.theta(1, 3).solve());
        assertThat(thirds.tolerance(2.0 / 3).solve().tolerance().distance()).isEqualTo(Rational.of(2, 3));
    }

    @Test
    void halfwayVotersWhoDecideTheSeatNeedATieBreak() {
        String seat = HALFWAY + ",'theta':0,'maxProxies':1";
        assertThat(api.post("minimize-let-down", seat + "}").pointers()).containsExactly("/tieBreak");
        assertThat(api.post("minimize-let-down", seat + ",'curve':true}").pointers())
                .containsExactly("/tieBreak");
        assertThat(seated(seat + ",'tieBreak':'left'}")).isEqualTo("3");
        assertThat(seated(seat + ",'tieBreak':'right'}")).isEqualTo("5");
        assertThat(seated(seat + ",'voterWeights':[1,1,3]}")).isEqualTo("5");
    }

    private String seated(String request) {
        return api.post("minimize-let-down", request)
                .ok()
                .at("/proxies/0/position/exact")
                .asString();
    }

    @Test
    void halfwayVotersWhoDecideAnElectionNeedATieBreak() {
        String election = HALFWAY + ",'proxies':[3,5]";
        assertThat(api.post("elect", election + "}").pointers()).containsExactly("/tieBreak");
        assertThat(api.post("elect", election + ",'tieBreak':'right'}")
                        .ok()
                        .at("/directWinner/position/exact")
                        .asString())
                .isEqualTo("5");
        assertThat(api.post("elect", election + ",'voterWeights':[3,1,1]}")
                        .ok()
                        .at("/proxyWinner/position/exact")
                        .asString())
                .isEqualTo("3");
        assertThat(api.post("elect", election + ",'voterWeights':[1,0,1]}").ok().get("directTiedWith"))
                .hasSize(1);
    }

    @Test
    void twoPeopleCannotBeFixedAtOnePosition() {
        String names = ",'theta':1,'fixedProxyNames':['Ann','Bob','Cy']}";
        assertThat(api.post("solve", "{'candidates':[0,1],'fixedProxies':[0.5,1,'1/2']" + names)
                        .pointers())
                .containsExactly("/fixedProxies/2");
        assertThat(api.post(
                                "plane/solve",
                                "{'candidates':[[0,0],[1,0],[0,1]],'fixedProxies':[[1,1],[1,0],[1,1]]" + names)
                        .pointers())
                .containsExactly("/fixedProxies/2");
    }
}

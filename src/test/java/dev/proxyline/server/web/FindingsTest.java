package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** What a frontend needs in order to word errors and notices in its own terms. */
class FindingsTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        solve | 'theta':2
        solve | 'tolerance':-1
        solve | 'theta':0,'tolerance':0
        solve | 'theta':0,'margin':-1
        solve | 'theta':0,'topK':9
        solve | 'theta':0,'sites':[]
        solve | 'theta':0,'sites':[1],'placement':'unrestricted'
        solve | 'theta':0,'proxyRange':{'from':1,'to':0}
        solve | 'theta':0,'maxVoterDistance':-1
        solve | 'theta':0,'theta':0
        solve | 'thetaValue':0
        decide | 'theta':0
        decide | 'theta':0,'maxProxies':0
        tradeoff | 'maxProxies':2,'prove':true
        tradeoff | 'maxProxies':2000
        approximate | 'theta':0.5,'maxProxies':2
        approximate | 'theta':0.5,'construction':'tight','placement':'restricted'
        minimize-let-down | 'theta':0,'maxProxies':1,'maxVoterDistance':1
        minimize-let-down | 'theta':0,'maxProxies':1,'placement':'unrestricted'
        minimize-let-down | 'theta':0,'maxProxies':1,'voters':[0],'voterWeights':[-1]
        """)
    void aFindingNamesNoFieldRouteOrSetting(String route, String fields) {
        JsonNode error =
                api.post(route, "{'candidates':[0,1]," + fields + "}").json().at("/errors/0");
        assertThat(error.get("finding").asString())
                .matches("[A-Z].*\\.")
                .doesNotContainPattern(
                        "[a-z][A-Z]|/[a-z]|theta|tolerance|margin|placement|sites|construction|prove\\b|proxyline");
    }

    @Test
    void everyNoticeIsAlsoTakenApart() {
        JsonNode answer = api.post(
                        "solve", "{'candidates':[0,0,0.2,1],'theta':'0.3333333333333333','fixedProxies':[0.1]}")
                .ok();
        assertThat(answer.get("notices")).hasSize(3);
        JsonNode details = answer.get("noticeDetails");
        assertThat(details.findValuesAsString("code"))
                .containsExactly("merged-candidates", "tie-decides", "nearly-a-fraction");
        assertThat(details.findValuesAsString("parameter")).containsExactly("margin", "theta");
        assertThat(details.findValuesAsString("value")).containsExactly("0", "1/3");
        assertThat(details.findValuesAsString("finding").toString()).doesNotContain("tieBreak", "margin", "theta");
    }

    @ParameterizedTest
    @CsvSource({"'[0]', true", "'[0,1]', false"})
    void saysWhetherAGreaterToleranceWouldHelp(String sites, boolean helps) {
        String distance = helps ? "" : ",'maxVoterDistance':0.1";
        JsonNode problem = api.post("solve", "{'candidates':[0,1],'theta':0,'sites':" + sites + distance + "}")
                .problem(422, "unsatisfiable-constraints");
        assertThat(problem.get("toleranceHelps").asBoolean()).isEqualTo(helps);
    }
}

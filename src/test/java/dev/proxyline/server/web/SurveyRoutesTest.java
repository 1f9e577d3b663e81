package dev.proxyline.server.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

@TestPropertySource(
        properties = {
            "proxyline.limits.max-survey-rows=6",
            "proxyline.limits.max-survey-questions=3",
            "proxyline.limits.max-survey-cells=16",
            "proxyline.limits.max-survey-pairs=20",
            "proxyline.limits.max-stand-in-pairs=20",
            "proxyline.limits.max-equal-seats=2",
            "proxyline.limits.max-survey-groups=2",
            "proxyline.limits.max-survey-group-values=3",
            "proxyline.limits.max-seats=4"
        })
class SurveyRoutesTest extends ServiceTest {

    private static final String THREE = "'answers':[[1,5],[2,null],[5,1]]";
    private static final String SIDES = THREE + ",'groups':[{'name':'side','values':['a',null,'b']}]";

    private Api.Reply choose(String fields) {
        return api.post("survey/choose", "{" + fields + (fields.contains("'seats'") ? "}" : ",'seats':1}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'answers':[[1,2],[3],[4,5]]                                  | /answers/1
            'answers':[[1,2],['x',3],[4,true]]                           | /answers/1/0 /answers/2/1
            'answers':[null,[1],[1,2]]                                   | /answers/0 /answers/2
            'answers':[[1,2],[null,null]]                                | /answers/1
            'answers':[[],[]]                                            | /answers/0
            'answers':[]                                                 | /answers
            'answers':5                                                  | /answers
            'names':['a']                                                | /answers
            'answers':[[1],[9]],'questions':[{'from':1,'to':5}]          | /answers/1/0
            'answers':[[1],[9]],'questions':[{'from':2}]                 | /answers/0/0
            'answers':[[1],[2]],'questions':[{'kind':'choice','labels':['no','yes']}] | /answers/1/0
            'answers':[[1]],'questions':[{'from':2,'to':1}]              | /questions/0/to
            'answers':[[1]],'questions':[{'weight':0}]                   | /questions/0/weight
            'answers':[[1]],'questions':[{'kind':'choice','to':3}]       | /questions/0/to
            'answers':[[1]],'questions':[{'labels':['a']}]               | /questions/0/labels
            'answers':[[1]],'questions':[]                               | /questions
            'answers':[[1]],'distances':[[0]]                            | /answers
            'distances':[[0]],'questions':[{}]                           | /questions
            'distances':[[0,1]]                                          | /distances/0
            'distances':[[0,1],[-1,0]]                                   | /distances/1/0
            'distances':[[0,1],[1,1]]                                    | /distances/1/1
            'distances':[[0,null],[1,0]]                                 | /distances/0/1
            THREE,'names':['a']                                          | /names
            THREE,'weights':[1,-1,1]                                     | /weights/1
            THREE,'weights':[0,0,0]                                      | /weights
            THREE,'siteRows':[0,3]                                       | /siteRows/1
            THREE,'fixedRows':[1,1]                                      | /fixedRows/1
            THREE,'candidateRows':[]                                     | /candidateRows
            THREE,'candidateRows':[0,1,2]                                | /candidateRows
            THREE,'groups':[{'name':'g','values':['a']}]                 | /groups/0/values
            SIDES,'quotas':[{'group':'Side','value':'a','min':1}]        | /quotas/0/group
            SIDES,'quotas':[{'group':'side','value':'a'}]                | /quotas/0
            SIDES,'quotas':[{'group':'side','value':'a','min':2,'max':1}] | /quotas/0/max
            SIDES,'quotas':[{'group':'side','value':'A','max':0}]        | /quotas/0/value
            THREE,'tieSeed':'7'                                          | /tieSeed
            THREE,'tolerance':20                                         | /tolerance
            THREE,'tolerance':-1                                         | /tolerance
            THREE,'maxProxyShare':30                                     | /maxProxyShare
            THREE,'minProxyShare':0.5,'maxProxyShare':0.4                | /maxProxyShare
            THREE,'votes':'equal','maxProxyShare':0.5                    | /maxProxyShare
            THREE,'votes':'equal','minProxyShare':0.1                    | /minProxyShare
            THREE,'votes':'some'                                         | /votes
            THREE,'seats':0                                              | /seats
            """)
    void aBadValueGetsAPointer(String fields, String pointers) {
        assertThat(choose(fields.replace("THREE", THREE).replace("SIDES", SIDES))
                        .pointers())
                .containsExactly(pointers.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'answers':[1,2,3,4,5,6,7]                                    | max-survey-rows
            'answers':[[1,2,3,4]]                                        | max-survey-questions
            'answers':[[1,2,3],[1,2,3],[1,2,3],[1,2,3],[1,2,3],[1,null,null]] | max-survey-cells
            'answers':[1,2,3,4,5],'maxProxyShare':0.9                    | max-survey-pairs
            'answers':[1,2,3,4,5,6],'seats':4                            | max-survey-pairs
            'answers':[1,2,3,4,5],'standIns':true                        | max-stand-in-pairs
            'answers':[1,2,3],'seats':3,'votes':'equal'                  | max-equal-seats
            'answers':[1,2,3,4,5,6],'candidateRows':[0,1]                | max-survey-pairs
            'answers':[1],'groups':[{'name':'a','values':'a'},{'name':'b','values':'a'},{'name':'c','values':'a'}] | max-survey-groups
            'answers':[1,2,3,4],'groups':[{'name':'g','values':[1,2,3,4]}] | max-survey-group-values
            'answers':[1],'seats':5                                      | max-seats
            'answers':[1e999]                                            | max-exponent
            """)
    void pastALimitTheLimitIsNamed(String fields, String limit) {
        assertThat(choose(fields).problem(422, "limit-exceeded").get("limit").asString())
                .isEqualTo(limit);
    }

    @Test
    void verifyingHasTheLossByLotOrSaysWhyNot() {
        assertThat(api.post("survey/verify", "{'answers':[0,1,2,3,4],'proxyRows':[2]}")
                        .ok()
                        .get("lossByLot")
                        .asDouble())
                .isCloseTo(0.4, Offset.offset(1e-12));
        assertThat(api.post("survey/verify", "{'answers':[0,1],'siteRows':[0],'proxyRows':[0,1]}")
                        .ok()
                        .findValuesAsString("code"))
                .containsExactly("no-loss-by-lot");
        assertThat(api.post("survey/verify", "{'answers':[0,1],'proxyRows':[]}").pointers())
                .containsExactly("/proxyRows");
    }

    @Test
    void aConflictNamesOnlyWhatIsInIt() {
        String quotas = ",'quotas':[{'group':'side','value':'a','max':3},{'group':'side','value':'b','min':1}]";
        assertThat(inTheWay(SIDES + quotas + ",'fixedRows':[0],'siteRows':[0,1,2]"))
                .containsExactly("quotas/1", "fixedRows");
        assertThat(inTheWay(SIDES + quotas + ",'siteRows':[0,1]")).containsExactly("quotas/1", "siteRows");
        assertThat(inTheWay(THREE + ",'fixedRows':[0,1]")).containsExactly("fixedRows");
        assertThat(inTheWay(THREE + ",'siteRows':[0],'seats':2")).containsExactly("seats", "siteRows");
    }

    private List<String> inTheWay(String fields) {
        return choose(fields)
                .problem(422, "unsatisfiable-constraints")
                .get("inTheWay")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    @Test
    void aShareIsTheFractionThatABareNumberMeansAndAStringIsTakenAsWritten() {
        assertThat(choose(THREE + ",'seats':3,'maxProxyShare':0.3333333333333333")
                        .ok()
                        .propertyNames())
                .doesNotContain("notices", "curve", "assignments");
        assertThat(inTheWay(THREE + ",'seats':3,'maxProxyShare':'0.3333333333333333'"))
                .containsExactly("maxProxyShare");
        assertThat(choose(THREE + ",'tolerance':1").ok().findValuesAsString("code"))
                .containsExactly("idle-tolerance");
    }
}

import { byId, markup } from "../../ui/dom.js";

// The survey view's parts of the page.

export function placeMarkup() {
  byId(
    "idea",
  ).append(markup`<span data-when="survey" hidden>Each member gets the <strong>delegate</strong> whose answers are closest:
  0% apart is alike, 100% opposite.</span>`);

  byId("share").before(markup`
  <button type="button" id="export-report" data-exports="report" data-when="survey" hidden>Report for the members…</button>
  <button type="button" id="export-delegates" data-exports="delegates" data-when="survey" hidden>Download everyone’s delegate (CSV)</button>
  <button type="button" id="export-proof" data-exports="proof" data-when="survey" hidden>Download the proof…</button>`);

  byId("ask").prepend(markup`
  <p class="row" data-when="no-own-survey" hidden>Your form’s results:
    <button type="button" id="bring-members" class="primary" data-import="members">Open file…</button></p>`);

  byId("ask").append(markup`
  <div class="field" data-when="survey" hidden>
    <label for="votes">How do the delegates vote?</label>
    <select id="votes" name="votes">
      <option value="equal">One vote each</option>
      <option value="weighted">With their members’ weight</option>
    </select>
  </div>
  <a href="survey.html" id="to-survey" data-view="survey" data-when="best" hidden>Have a form’s answers? Choose delegates from them</a>
  <div class="row" data-when="own-survey" hidden>
    <button type="button" id="hand-on-report" data-exports="report">Report for the members…</button>
    <button type="button" id="hand-on-delegates" data-exports="delegates">Download everyone’s delegate (CSV)</button>
  </div>

  <details id="survey-data" class="fold" data-when="survey" hidden>
    <summary>Members and questions</summary>
    <div class="field"><label for="surveyTitle">Title</label><input id="surveyTitle" name="surveyTitle" maxlength="200" autocomplete="off"></div>
    <div class="row">
      <button type="button" id="import-members" class="small" data-import="members">Import members…</button>
      <button type="button" id="change-questions" class="small">Columns…</button>
    </div>
    <table>
      <thead><tr><th>Question</th><th>Weight</th><th>Ordered</th></tr></thead>
      <tbody id="question-rows"></tbody>
    </table>
    <div id="question-pages" class="row pager"></div>
  </details>

  <details id="serving" class="fold" data-when="survey" hidden>
    <summary>Who may serve <span id="serving-note" class="muted"></span></summary>
    <div class="field"><label for="serving-group">Open to</label><select id="serving-group"></select></div>
    <div id="nominees"></div>
    <div id="declined"></div>
    <div id="seated"></div>
  </details>

  <details id="fairness" class="fold" data-when="survey" hidden>
    <summary>Quotas and shares <span id="fairness-note" class="muted"></span></summary>
    <div id="quotas" class="stack" role="group" aria-label="Quotas"></div>
    <span class="error" data-error-for="quotas"></span>
    <p id="no-groups" class="muted">Quotas need groups, such as gender or region. Tick them when you open the file.</p>
    <div><button type="button" id="add-quota" class="small">Add a quota</button></div>
    <p class="muted" data-when="equal-votes">Limits on a delegate’s share hold only if they vote with their members’ weight.</p>
    <p data-when="weighted-votes">A delegate carries the votes of their members.</p>
    <div class="fields" data-when="weighted-votes">
      <div class="field">
        <label for="maxProxyShare">One carries at most</label>
        <input id="maxProxyShare" name="maxProxyShare" placeholder="100% of votes" autocomplete="off">
      </div>
      <div class="field">
        <label for="minProxyShare">One carries at least</label>
        <input id="minProxyShare" name="minProxyShare" placeholder="0% of votes" autocomplete="off">
      </div>
    </div>
  </details>

  <details id="aims" class="fold" data-when="survey" hidden>
    <summary>Tolerance and parties <span id="aims-note" class="muted"></span></summary>
    <div class="field">
      <label for="allowedGap">A member is let down by a difference over</label>
      <input id="allowedGap" data-pointers="/tolerance" name="allowedGap" placeholder="No limit; try 20%" autocomplete="off">
    </div>
    <p class="muted">With a limit, the delegates are those who let down the fewest members.</p>
    <p id="party-source" class="muted"></p>
    <div class="row">
      <button type="button" id="import-parties" class="small" data-import="parties">Import parties…</button>
      <button type="button" id="remove-parties" class="small" data-when="parties">Remove them</button>
    </div>
  </details>`);

  byId("folds").prepend(markup`
  <button type="button" id="show-delegates" data-shows="showProxies" aria-controls="delegates" data-when="survey" hidden>Delegates</button>
  <button type="button" id="show-groups" data-shows="showGroups" aria-controls="groups" data-when="survey" hidden>Groups</button>
  <button type="button" id="show-results" data-shows="showQuestions" aria-controls="results" data-when="survey" hidden>Questions</button>
  <button type="button" id="show-ties" data-shows="showTies" aria-controls="ties" data-when="survey" hidden>Ties and stand-ins</button>`);

  byId("tradeoff").before(markup`
  <section id="delegates" class="card" aria-labelledby="delegates-title" hidden>
    <h2 id="delegates-title">The delegates</h2>
    <div id="delegate-table" class="answer"></div>
    <div id="delegate-pages" class="row pager answer"></div>
    <div id="swap" class="fields answer">
      <div class="field"><label for="swap-out">To see how much worse it would be, swap</label><select id="swap-out"></select></div>
    </div>
  </section>
  <section id="groups" class="card" aria-labelledby="groups-title" hidden>
    <h2 id="groups-title">How the groups fare</h2>
    <div id="group-tables" class="stack answer"></div>
  </section>
  <section id="results" class="card" aria-labelledby="results-title" hidden>
    <h2 id="results-title">Each question’s result, directly and by delegates</h2>
    <p id="results-finding" class="answer"></p>
    <div id="result-table" class="answer"></div>
    <div id="result-pages" class="row pager answer"></div>
    <p class="muted">On a scale the result is the middle answer, and otherwise the commonest.</p>
  </section>
  <section id="ties" class="card" aria-labelledby="ties-title" hidden>
    <h2 id="ties-title">Ties and stand-ins</h2>
    <p>Ties go by a lot that is drawn from the names and a seed. Agree on the seed in public, once all answers are in.</p>
    <div class="fields">
      <div class="field"><label for="tieSeed">The seed: any words or numbers</label><input id="tieSeed" name="tieSeed" placeholder="None" autocomplete="off"></div>
    </div>
    <div id="stand-ins" class="stack answer" aria-live="polite"></div>
    <p class="muted">A stand-in is whoever would do best in that delegate’s place, if the others stay.</p>
  </section>`);

  document.body.append(markup`
  <dialog id="reporter" aria-label="The report">
    <div class="row actions">
      <button type="button" id="print-report" class="primary">Print, or save as PDF</button>
      <button type="button" id="download-report">Download as a web page</button>
      <button type="button" id="report-proof" data-exports="proof">Download the proof…</button>
      <button type="button" id="close-report" class="end">Close</button>
    </div>
    <div class="fields">
      <div class="field grow"><label for="report-title">Title</label><input id="report-title" maxlength="200" autocomplete="off"></div>
      <label class="tick"><input type="checkbox" id="report-members"> List each delegate’s members, which hints at their opinions</label>
    </div>
    <article id="report" class="report" tabindex="0" aria-label="The report's text"></article>
  </dialog>`);

  byId("import-columns").append(markup`
  <div class="field column" data-form="answers" hidden>
    <label for="layout">The table has</label>
    <select id="layout" data-use="layout" data-fixed>
      <option value="wide">A row for each person</option>
      <option value="long">A row for each answer</option>
      <option value="transposed">A column for each person</option>
    </select>
  </div>
  <div class="field column" data-form="answers" hidden><label for="personColumn">Names</label><select id="personColumn" data-use="person"></select></div>
  <div class="field column" data-form="answers" hidden><label for="questionColumn">Questions are named in</label><select id="questionColumn" data-use="question"></select></div>
  <div class="field column" data-form="answers" hidden><label for="onePer">Who answered, to find repeats</label><select id="onePer" data-use="onePer"></select></div>
  <div class="field column" data-form="answers" hidden><label for="votesColumn">Weights, if some have more votes</label><select id="votesColumn" data-use="votes"></select></div>`);
  byId("import-columns").after(markup`
  <div id="tick-lists" data-form="answers" hidden>
    <fieldset id="answer-columns" data-filled></fieldset>
    <fieldset id="group-columns" data-filled></fieldset>
  </div>
  <div id="scales" class="stack" data-form="answers" data-filled hidden></div>`);
}

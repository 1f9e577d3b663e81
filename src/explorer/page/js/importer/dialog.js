import { markup } from "../ui/dom.js";

document.body.append(markup`
  <dialog id="importer" class="wide" aria-labelledby="importer-title">
    <form id="import-form" method="dialog" autocomplete="off">
      <h2 id="importer-title">Import</h2>
      <div id="invitation" class="remark row" data-filled></div>
      <div id="import-error" role="alert" tabindex="-1"></div>
      <div id="settled" class="row"></div>
      <div class="fields" id="import-columns">
        <fieldset class="choice" id="roles"></fieldset>
        <div class="field" id="sheet-field" hidden>
          <label for="sheet">Sheet</label><select id="sheet"></select>
        </div>
        <div class="field column" data-form="positions">
          <label for="positionColumn">Positions</label><select id="positionColumn" data-use="position"></select>
        </div>
        <div class="field column" data-form="positions">
          <label for="secondPositionColumn">Second positions</label><select id="secondPositionColumn" data-use="secondPosition"></select>
        </div>
        <div class="field column" data-form="positions">
          <label for="nameColumn">Names</label><select id="nameColumn" data-use="name"></select>
        </div>
        <div class="field column" data-form="positions">
          <label for="groupColumn">Colour by</label><select id="groupColumn" data-use="group"></select>
        </div>
        <div class="field column" data-form="positions">
          <label for="weightColumn">Weights</label><select id="weightColumn" data-use="weight"></select>
        </div>
      </div>
      <div id="mixed" class="row"></div>
      <div id="filters" class="row"></div>
      <div id="import-rows" class="scroll" tabindex="0" role="group" aria-label="The first rows"></div>
      <div id="import-result" aria-live="polite"></div>
      <details id="reading">
        <summary>How the file is read</summary>
        <div class="fields">
          <div class="field">
            <label for="headerRow">Header row (0 for none)</label><input id="headerRow" inputmode="numeric" placeholder="Automatic">
          </div>
          <div class="field">
            <label for="firstRow">First row of data</label><input id="firstRow" inputmode="numeric" placeholder="Automatic">
          </div>
          <div class="field">
            <label for="encoding">Encoding</label><input id="encoding" list="encodings" placeholder="Automatic">
            <datalist id="encodings">
              <option>UTF-8</option><option>UTF-16LE</option><option>windows-1250</option><option>windows-1251</option>
              <option>windows-1252</option><option>Shift_JIS</option><option>GB18030</option><option>EUC-KR</option>
            </datalist>
          </div>
          <div class="field">
            <label for="separator">Separator</label>
            <select id="separator">
              <option value="">Automatic</option><option>comma</option><option>semicolon</option><option>tab</option>
              <option>pipe</option><option>space</option>
            </select>
          </div>
          <div class="field">
            <label for="decimalMark">Decimal mark</label>
            <select id="decimalMark"><option value="">Automatic</option><option>point</option><option>comma</option></select>
          </div>
          <div class="field grow">
            <label for="missing">Values that mean no answer</label><input id="missing" placeholder="DK; -9">
          </div>
        </div>
      </details>
      <div class="row actions">
        <button type="button" id="import-cancel" class="end">Cancel</button>
        <button type="submit" id="import-apply" class="primary">Use these rows</button>
      </div>
    </form>
  </dialog>`);

import { markup } from "../dom.js";

document.body.append(markup`
  <dialog id="importer" class="wide" aria-labelledby="importer-title">
    <form id="import-form" method="dialog" autocomplete="off">
      <h2 id="importer-title">Import</h2>
      <div class="fields">
        <fieldset class="choice" id="import-roles"></fieldset>
        <div class="field" id="sheet-field" hidden>
          <label for="sheet">Sheet</label><select id="sheet"></select>
          <span class="error" data-error-for="sheet"></span>
        </div>
        <div class="field">
          <label for="positionColumn">Positions</label><select id="positionColumn"></select>
          <span class="error" data-error-for="positionColumn"></span>
        </div>
        <div class="field">
          <label for="secondPositionColumn">Second positions</label><select id="secondPositionColumn"></select>
          <span class="error" data-error-for="secondPositionColumn"></span>
        </div>
        <div class="field">
          <label for="nameColumn">Names</label><select id="nameColumn"></select>
          <span class="error" data-error-for="nameColumn"></span>
        </div>
        <div class="field">
          <label for="weightColumn">Weights</label><select id="weightColumn"></select>
          <span class="error" data-error-for="weightColumn"></span>
        </div>
      </div>
      <div id="filters" class="row"></div>
      <div id="import-rows" class="scroll" tabindex="0" role="group" aria-label="The first rows"></div>
      <div id="missing-codes" class="row"></div>
      <p id="import-error" class="error" role="alert"></p>
      <div id="import-result" aria-live="polite"></div>
      <details id="reading">
        <summary>How the file is read</summary>
        <div class="fields">
          <div class="field">
            <label for="headerRow">Header row (0 for none)</label><input id="headerRow" inputmode="numeric" placeholder="Automatic">
            <span class="error" data-error-for="headerRow"></span>
          </div>
          <div class="field">
            <label for="firstRow">First row of data</label><input id="firstRow" inputmode="numeric" placeholder="Automatic">
            <span class="error" data-error-for="firstRow"></span>
          </div>
          <div class="field">
            <label for="encoding">Encoding</label><input id="encoding" list="encodings" placeholder="Automatic">
            <datalist id="encodings">
              <option>UTF-8</option><option>UTF-16LE</option><option>windows-1250</option><option>windows-1251</option>
              <option>windows-1252</option><option>Shift_JIS</option><option>GB18030</option><option>EUC-KR</option>
            </datalist>
            <span class="error" data-error-for="encoding"></span>
          </div>
          <div class="field">
            <label for="separator">Separator</label>
            <select id="separator">
              <option value="">Automatic</option><option>comma</option><option>semicolon</option><option>tab</option>
              <option>pipe</option><option>space</option>
            </select>
            <span class="error" data-error-for="separator"></span>
          </div>
          <div class="field">
            <label for="decimalMark">Decimal mark</label>
            <select id="decimalMark"><option value="">Automatic</option><option>point</option><option>comma</option></select>
            <span class="error" data-error-for="decimalMark"></span>
          </div>
        </div>
      </details>
      <div class="row actions">
        <button type="button" id="import-cancel" class="end">Cancel</button>
        <button type="submit" id="import-apply" class="primary">Use these rows</button>
      </div>
    </form>
  </dialog>`);

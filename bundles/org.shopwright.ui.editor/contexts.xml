<?xml version="1.0" encoding="UTF-8"?>
<contexts>
  <context id="newShop" title="A new shop">
    <description>Starts a shop from an example or from an empty file.</description>
    <topic label="Tutorial" href="manual/tutorial.html"/>
  </context>
  <context id="importing" title="Importing">
    <description>Turns spreadsheets or a benchmark file into a shop file.</description>
    <topic label="Importing" href="manual/importing.html"/>
  </context>
  <context id="preferences" title="Shopwright's preferences">
    <description>Settings for the editor, the search and the reports.</description>
    <topic label="Preferences" href="manual/editor.html#preferences"/>
  </context>
</contexts>

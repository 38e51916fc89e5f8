<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The Generic Editor -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.colors.SyntaxColors"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.problems.LiveProblems"/>
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.JobEndsRefresh"/>
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.PointerHover"/>
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.CaretHover"/>
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.PopupOrigin"/>
    <reconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.live.KeyContext"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.navigation.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.navigation.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.ShopContentAssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.problems.ShopQuickAssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.assist.ShopHover" id="org.shopwright.ui.editor.hover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.typing.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.shopwright.ui.shop" class="org.shopwright.ui.editor.typing.BraceMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.shopwright.ui.editor.jobEnds" label="Job ends" class="org.shopwright.ui.editor.assist.JobEnds">
      <enabledWhen>
        <with variable="viewer">
          <test property="org.shopwright.ui.editor.isShop"/>
        </with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.shopwright.ui.editor.tester" namespace="org.shopwright.ui.editor" properties="isShop"
        type="org.eclipse.jface.text.ITextViewer" class="org.shopwright.ui.editor.live.ShopViewerTester"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.shopwright.ui.editor.declarations" name="Shop Declaration"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.shopwright.ui.editor.navigation.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.shopwright.ui.editor.navigation.OutlineAdapter">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.shopwright.ui.problem" class="org.shopwright.ui.editor.problems.MarkerFixes"/>
  </extension>

  <!-- Commands. The context is active only in the editor of a shop file. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.shopwright.ui.editor.context" name="Editing a Shop" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.shopwright.ui.editor.active">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.shopwright.ui.editor.context"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.shopwright.ui.editor.commands" name="Shop Editor"/>
    <command id="org.shopwright.ui.editor.format" categoryId="org.shopwright.ui.editor.commands"
        name="Format" description="Aligns the steps of the shop in columns"/>
    <command id="org.shopwright.ui.editor.rename" categoryId="org.shopwright.ui.editor.commands"
        name="Rename..." description="Renames the name at the caret everywhere"/>
    <command id="org.shopwright.ui.editor.toggleComment" categoryId="org.shopwright.ui.editor.commands"
        name="Toggle Comment" description="Comments the selected lines out or in"/>
    <command id="org.shopwright.ui.editor.quickOutline" categoryId="org.shopwright.ui.editor.commands"
        name="Quick Outline" description="Goes to a declaration by its name"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.shopwright.ui.editor.navigation.ReferencesCommand">
      <activeWhen><reference definitionId="org.shopwright.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.shopwright.ui.editor.format" class="org.shopwright.ui.editor.typing.FormatDocumentCommand">
      <activeWhen><reference definitionId="org.shopwright.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.shopwright.ui.editor.rename" class="org.shopwright.ui.editor.typing.RenameCommand">
      <activeWhen><reference definitionId="org.shopwright.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.shopwright.ui.editor.toggleComment" class="org.shopwright.ui.editor.typing.ToggleCommentCommand">
      <activeWhen><reference definitionId="org.shopwright.ui.editor.active"/></activeWhen>
    </handler>
    <handler commandId="org.shopwright.ui.editor.quickOutline" class="org.shopwright.ui.editor.navigation.QuickOutlineCommand">
      <activeWhen><reference definitionId="org.shopwright.ui.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+M2+F" commandId="org.shopwright.ui.editor.format" contextId="org.shopwright.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.shopwright.ui.editor.rename" contextId="org.shopwright.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.shopwright.ui.editor.toggleComment" contextId="org.shopwright.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.shopwright.ui.editor.toggleComment" contextId="org.shopwright.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.shopwright.ui.editor.quickOutline" contextId="org.shopwright.ui.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.shopwright.ui.editor.source" label="Source" mnemonic="S">
        <command commandId="org.shopwright.ui.editor.format"/>
        <command commandId="org.shopwright.ui.editor.rename"/>
        <command commandId="org.shopwright.ui.editor.toggleComment"/>
        <command commandId="org.shopwright.ui.editor.quickOutline"/>
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.shopwright.ui.editor.format">
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.shopwright.ui.editor.rename">
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.shopwright.ui.editor.toggleComment">
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.shopwright.ui.editor.quickOutline">
        <visibleWhen><reference definitionId="org.shopwright.ui.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Wizards and preferences -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.shopwright.ui.editor.wizards" name="Shopwright"/>
    <wizard id="org.shopwright.ui.editor.newProject" name="Shop Project" category="org.shopwright.ui.editor.wizards"
        project="true" finalPerspective="org.shopwright.ui.perspective"
        icon="platform:/plugin/org.shopwright.ui/icons/shop.svg" class="org.shopwright.ui.editor.wizards.NewShopProjectWizard">
      <description>Create a project whose shop files are scheduled on every save.</description>
    </wizard>
    <wizard id="org.shopwright.ui.editor.newFile" name="Shop File" category="org.shopwright.ui.editor.wizards"
        icon="platform:/plugin/org.shopwright.ui/icons/shop.svg" class="org.shopwright.ui.editor.wizards.NewShopFileWizard">
      <description>Create a shop file from an example.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.shopwright.ui.editor.wizards" name="Shopwright"/>
    <wizard id="org.shopwright.ui.editor.import" name="Shop from Spreadsheet or Benchmark" category="org.shopwright.ui.editor.wizards"
        icon="platform:/plugin/org.shopwright.ui/icons/shop.svg" class="org.shopwright.ui.editor.wizards.ImportWizard">
      <description>Turn a CSV, TSV, XLSX or benchmark file into a shop file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.shopwright.ui.editor.preferences" name="Shopwright" class="org.shopwright.ui.editor.preferences.ShopPreferencePage"/>
  </extension>

  <!-- The manual. The build makes manual/ from docs/. -->
  <extension point="org.eclipse.help.toc">
    <toc file="manual/toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.help.contexts">
    <contexts file="contexts.xml"/>
    <contexts file="fallback-context.xml" plugin="org.eclipse.ui"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport" id="help">
    <config class="org.shopwright.ui.editor.help.HelpFactory"/>
  </extension>

  <!-- Colours. The background of the editor decides which of the two sets it uses. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.shopwright.ui.editor.light" label="Shop Editor (light background)"/>
    <colorDefinition id="org.shopwright.ui.editor.light.keyword" categoryId="org.shopwright.ui.editor.light" value="127,0,85" label="Keywords"/>
    <colorDefinition id="org.shopwright.ui.editor.light.time" categoryId="org.shopwright.ui.editor.light" value="10,108,60" label="Numbers and dates"/>
    <colorDefinition id="org.shopwright.ui.editor.light.comment" categoryId="org.shopwright.ui.editor.light" value="96,104,112" label="Comments"/>
    <colorDefinition id="org.shopwright.ui.editor.light.string" categoryId="org.shopwright.ui.editor.light" value="42,0,255" label="Titles and other quoted text"/>
    <colorDefinition id="org.shopwright.ui.editor.light.machine" categoryId="org.shopwright.ui.editor.light" value="0,84,170" label="Machines, people, tools, groups and calendars"/>
    <colorDefinition id="org.shopwright.ui.editor.light.routing" categoryId="org.shopwright.ui.editor.light" value="0,106,112" label="Routings"/>
    <colorDefinition id="org.shopwright.ui.editor.light.job" categoryId="org.shopwright.ui.editor.light" value="150,72,0" label="Jobs"/>
    <colorDefinition id="org.shopwright.ui.editor.light.step" categoryId="org.shopwright.ui.editor.light" value="92,72,160" label="Steps and families"/>
    <colorDefinition id="org.shopwright.ui.editor.light.on_time" categoryId="org.shopwright.ui.editor.light" value="96,104,112" label="End of a job that is on time"/>
    <colorDefinition id="org.shopwright.ui.editor.light.late" categoryId="org.shopwright.ui.editor.light" value="186,26,26" label="End of a late job"/>
    <themeElementCategory id="org.shopwright.ui.editor.dark" label="Shop Editor (dark background)"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.keyword" categoryId="org.shopwright.ui.editor.dark" value="224,160,232" label="Keywords"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.time" categoryId="org.shopwright.ui.editor.dark" value="160,214,150" label="Numbers and dates"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.comment" categoryId="org.shopwright.ui.editor.dark" value="160,168,176" label="Comments"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.string" categoryId="org.shopwright.ui.editor.dark" value="230,180,150" label="Titles and other quoted text"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.machine" categoryId="org.shopwright.ui.editor.dark" value="124,190,255" label="Machines, people, tools, groups and calendars"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.routing" categoryId="org.shopwright.ui.editor.dark" value="96,212,196" label="Routings"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.job" categoryId="org.shopwright.ui.editor.dark" value="255,190,110" label="Jobs"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.step" categoryId="org.shopwright.ui.editor.dark" value="200,196,255" label="Steps and families"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.on_time" categoryId="org.shopwright.ui.editor.dark" value="160,168,176" label="End of a job that is on time"/>
    <colorDefinition id="org.shopwright.ui.editor.dark.late" categoryId="org.shopwright.ui.editor.dark" value="255,150,140" label="End of a late job"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.shopwright.ui.editor.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.shopwright.ui.editor.occurrence" label="Shop Occurrences"
        colorPreferenceKey="shopOccurrenceColor" colorPreferenceValue="222,222,222"
        highlightPreferenceKey="shopOccurrenceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="shopOccurrenceText" textPreferenceValue="false"
        textStylePreferenceKey="shopOccurrenceTextStyle" textStylePreferenceValue="NONE"
        overviewRulerPreferenceKey="shopOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="shopOccurrenceRuler" verticalRulerPreferenceValue="false"
        contributesToHeader="false" presentationLayer="4"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
</plugin>

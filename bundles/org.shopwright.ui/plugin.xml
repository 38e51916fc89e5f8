<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="shop" name="Shop File" base-type="org.eclipse.core.runtime.text" file-extensions="shop" default-charset="UTF-8">
      <describer class="org.shopwright.ui.workbench.ShopDescriber"/>
    </content-type>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.shopwright.ui.shop" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editor id="org.shopwright.ui.reportBrowser" name="Web Browser" icon="icons/gantt.svg" launcher="org.shopwright.ui.build.ReportLauncher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.shopwright.ui.shop" icon="icons/shop.svg"/>
  </extension>

  <extension point="org.eclipse.core.resources.natures" id="nature" name="Shop Scheduling">
    <runtime><run class="org.shopwright.ui.build.ShopNature"/></runtime>
    <builder id="org.shopwright.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Shop Builder">
    <builder hasNature="true"><run class="org.shopwright.ui.build.ShopBuilder"/></builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Shop Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fromSchedule"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.shopwright.ui.ShopPreferences"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.shopwright.ui.views" name="Shopwright"/>
    <view id="org.shopwright.ui.gantt" name="Gantt" icon="icons/gantt.svg" category="org.shopwright.ui.views" class="org.shopwright.ui.gantt.GanttView"/>
    <view id="org.shopwright.ui.orders" name="Orders" icon="icons/orders.svg" category="org.shopwright.ui.views" class="org.shopwright.ui.lists.OrdersView"/>
    <view id="org.shopwright.ui.load" name="Load" icon="icons/load.svg" category="org.shopwright.ui.views" class="org.shopwright.ui.lists.LoadView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.shopwright.ui.perspective" name="Shop" icon="icons/shop.svg" class="org.shopwright.ui.workbench.ShopPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.shopwright.ui.perspective"/>
      <viewShortcut id="org.shopwright.ui.gantt"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.shopwright.ui.gantt" name="Gantt"/>
    <command id="org.shopwright.ui.gantt.zoomIn" name="Zoom In" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.zoomOut" name="Zoom Out" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.fit" name="Fit" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.rowsByJob" name="Rows by Job" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.fold" name="Fold Closed Time" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.collapse" name="Collapse Groups" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.toggleGroup" name="Collapse or Expand This Group" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.criticalPath" name="Critical Path" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.filter" name="Filter by Name" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.pin" name="Pin" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.unpin" name="Unpin" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.pinBefore" name="Pin Everything Before" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.unpinAll" name="Unpin All" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.advance" name="Advance To" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.setBaseline" name="Set Baseline" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.advise" name="Find What Would Help" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.promise" name="Promise a Date" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.compare" name="Compare Scenarios" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.adopt" name="Adopt Scenario" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.done" name="Mark as Done" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.started" name="Mark as Started" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.stopped" name="Mark as Stopped" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.notBegun" name="Mark as Not Begun" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.down" name="Down" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.overtime" name="Overtime" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.outlines" name="Outline the Baseline" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.changes" name="List the Changes" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.searchLonger" name="Search Longer" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.prove" name="Prove This Schedule" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.stop" name="Stop Searching" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.gantt.export" name="Export Schedule" categoryId="org.shopwright.ui.gantt"/>
    <command id="org.shopwright.ui.enableScheduling" name="Enable Shop Scheduling" categoryId="org.eclipse.ui.category.project" defaultHandler="org.shopwright.ui.build.NatureHandler"/>
    <command id="org.shopwright.ui.disableScheduling" name="Disable Shop Scheduling" categoryId="org.eclipse.ui.category.project" defaultHandler="org.shopwright.ui.build.NatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.shopwright.ui.gantt" name="In the Gantt Chart" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="J" commandId="org.shopwright.ui.gantt.rowsByJob" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.shopwright.ui.gantt.fold" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="R" commandId="org.shopwright.ui.gantt.collapse" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="E" commandId="org.shopwright.ui.gantt.toggleGroup" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="C" commandId="org.shopwright.ui.gantt.criticalPath" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F" commandId="org.shopwright.ui.gantt.filter" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="P" commandId="org.shopwright.ui.gantt.pin" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="U" commandId="org.shopwright.ui.gantt.unpin" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="B" commandId="org.shopwright.ui.gantt.pinBefore" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="A" commandId="org.shopwright.ui.gantt.advance" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="K" commandId="org.shopwright.ui.gantt.setBaseline" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="I" commandId="org.shopwright.ui.gantt.advise" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M" commandId="org.shopwright.ui.gantt.promise" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="T" commandId="org.shopwright.ui.gantt.compare" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="Y" commandId="org.shopwright.ui.gantt.adopt" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="D" commandId="org.shopwright.ui.gantt.done" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="G" commandId="org.shopwright.ui.gantt.started" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="X" commandId="org.shopwright.ui.gantt.stopped" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="N" commandId="org.shopwright.ui.gantt.notBegun" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="W" commandId="org.shopwright.ui.gantt.down" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="V" commandId="org.shopwright.ui.gantt.overtime" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="O" commandId="org.shopwright.ui.gantt.outlines" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="H" commandId="org.shopwright.ui.gantt.changes" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="L" commandId="org.shopwright.ui.gantt.searchLonger" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="Q" commandId="org.shopwright.ui.gantt.prove" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="S" commandId="org.shopwright.ui.gantt.stop" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+E" commandId="org.shopwright.ui.gantt.export" contextId="org.shopwright.ui.gantt" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.shopwright.ui.enableScheduling">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.shopwright.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.shopwright.ui.disableScheduling">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <test property="org.eclipse.core.resources.projectNature" value="org.shopwright.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.shopwright.ui.workbench.Startup"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="Shopwright" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Shopwright"/>
      <property name="aboutText" value="Shopwright&#10;&#10;A workbench for job shop scheduling, built on the Eclipse Platform."/>
      <property name="aboutImage" value="icons/shop128.svg"/>
      <property name="windowImages" value="icons/shop.svg,icons/shop32.svg,icons/shop128.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>

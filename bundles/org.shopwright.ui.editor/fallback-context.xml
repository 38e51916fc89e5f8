<?xml version="1.0" encoding="UTF-8"?>
<!-- What the workbench asks for where a dialog or view has no help. Without it, "?" and F1 do nothing there. -->
<contexts>
  <context id="missing"/>
</contexts>

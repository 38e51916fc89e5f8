<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shopwright.exact.feature" label="Shopwright Exact Solver" version="0.2.0.qualifier" provider-name="Shopwright">
  <description>The native library of Google OR-Tools for your system, with which Shopwright proves that a schedule cannot be bettered.</description>
  <copyright>OR-Tools is Copyright Google LLC</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
OR-Tools is under the Apache License, Version 2.0. Its native library holds further works under open source licences,
which the file NOTICE-OR-Tools in the plug-in org.shopwright.exact lists.
  </license>
  <requires>
    <import feature="org.shopwright.feature"/>
  </requires>
  <plugin id="org.shopwright.exact.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.shopwright.exact.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.shopwright.exact.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.shopwright.exact.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
</feature>

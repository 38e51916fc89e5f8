<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shopwright.feature" label="Shopwright" version="0.2.0.qualifier" provider-name="Shopwright">
  <description>Job shop scheduling: write a .shop file, save it, and see its Gantt chart and its problems.</description>
  <copyright>Copyright (c) 2026 the Shopwright contributors</copyright>
  <license>
MIT License

Copyright (c) 2026 the Shopwright contributors

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.
  </license>
  <requires>
    <!-- Commons Compress calls these optional, but cannot read a workbook without them. -->
    <import plugin="org.apache.commons.commons-codec" version="1.19.0" match="compatible"/>
    <import plugin="org.apache.commons.commons-io" version="2.20.0" match="compatible"/>
    <import plugin="org.apache.commons.lang3" version="3.18.0" match="compatible"/>
  </requires>
  <plugin id="org.shopwright.engine" version="0.0.0"/>
  <plugin id="org.shopwright.exact" version="0.0.0"/>
  <plugin id="org.shopwright.report" version="0.0.0"/>
  <plugin id="org.shopwright.language" version="0.0.0"/>
  <plugin id="org.shopwright.importers" version="0.0.0"/>
  <plugin id="org.shopwright.ide" version="0.0.0"/>
  <plugin id="org.shopwright.ui" version="0.0.0"/>
  <plugin id="org.shopwright.ui.editor" version="0.0.0"/>
</feature>

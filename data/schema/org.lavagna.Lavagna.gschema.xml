<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.lavagna.Lavagna" path="/org/lavagna/Lavagna/">
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Whether the window is light, dark, or as the system is</summary>
    </key>
    <key name="zoom" type="i">
      <range min="50" max="300"/>
      <default>100</default>
      <summary>The size of the text in every pane, as a percentage</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 720)</default>
      <summary>The width and height of the window when it is not maximised</summary>
    </key>
    <key name="window-maximised" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>The URIs of the files last opened, the latest first</summary>
    </key>
    <key name="edition" type="s">
      <default>''</default>
      <summary>The id of the edition of a language that was last chosen, which new tabs use</summary>
    </key>
    <key name="interpreters" type="a{s(ss)}">
      <default>{}</default>
      <summary>For each language's id, the command of the user's interpreter and what to ignore of its output</summary>
    </key>
    <key name="show-tokens" type="b">
      <default>true</default>
      <summary>Whether the token list is shown</summary>
    </key>
    <key name="show-tree" type="b">
      <default>true</default>
      <summary>Whether the syntax tree is shown</summary>
    </key>
    <key name="show-console" type="b">
      <default>true</default>
      <summary>Whether the console is shown</summary>
    </key>
    <key name="show-variables" type="b">
      <default>true</default>
      <summary>Whether the pane of variables is shown</summary>
    </key>
    <key name="show-grammar" type="b">
      <default>false</default>
      <summary>Whether the grammar is shown</summary>
    </key>
    <key name="show-reference" type="b">
      <default>false</default>
      <summary>Whether the reference card is shown</summary>
    </key>
    <key name="split-editor" type="d">
      <range min="0" max="1"/>
      <default>0.35</default>
      <summary>The editor's share of the upper row</summary>
    </key>
    <key name="split-tokens" type="d">
      <range min="0" max="1"/>
      <default>0.32</default>
      <summary>The token list's share of what the editor leaves</summary>
    </key>
    <key name="split-rows" type="d">
      <range min="0" max="1"/>
      <default>0.69</default>
      <summary>The upper row's share of the height</summary>
    </key>
    <key name="split-console" type="d">
      <range min="0" max="1"/>
      <default>0.62</default>
      <summary>The console's share of the lower row</summary>
    </key>
    <key name="split-reference" type="d">
      <range min="0" max="1"/>
      <default>0.74</default>
      <summary>The share of the width that the reference card leaves</summary>
    </key>
    <key name="split-under" type="d">
      <range min="0" max="1"/>
      <default>0.5</default>
      <summary>The editor's share of its column, which it has with the grammar</summary>
    </key>
    <key name="stage-panes" type="a{sb}">
      <default>{}</default>
      <summary>The panes that the user has shown or hidden in a stage, by stage/pane</summary>
    </key>
    <key name="stage-splits" type="a{sd}">
      <default>{}</default>
      <summary>The shares of the dividers that the user has moved in a stage, by layout/divider</summary>
    </key>
  </schema>
</schemalist>

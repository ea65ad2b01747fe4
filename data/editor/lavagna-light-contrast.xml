<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="lavagna-light-contrast" name="Lavagna High Contrast" parent-scheme="lavagna-light" version="1.0">
  <!-- The categories of tokens and nodes. Every view takes its colours from here. -->
  <style name="def:keyword" foreground="#56148f" bold="true"/>
  <style name="def:identifier" foreground="#0a3f8a"/>
  <style name="def:number" foreground="#7d3600"/>
  <style name="def:string" foreground="#0a5524"/>
  <style name="def:boolean" foreground="#00505e"/>
  <style name="def:operator" foreground="#86104b"/>
  <style name="def:function" foreground="#574400"/>
  <style name="text" foreground="#000000" background="#ffffff"/>
  <style name="def:comment" foreground="#45484d" italic="true"/>
  <style name="lavagna:layout" foreground="#3b4757"/>
  <style name="def:error" foreground="#96000d"/>

  <!-- The editor. -->
  <style name="line-numbers" foreground="#3d3846" background="#ffffff"/>
  <style name="lavagna:warning" foreground="#7d4a00"/>
  <style name="lavagna:selection" foreground="#0a4fb0"/>
  <style name="lavagna:step" foreground="#a86d00"/>
</style-scheme>

<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="lavagna-dark-contrast" name="Lavagna Dark High Contrast" parent-scheme="lavagna-dark" version="1.0">
  <!-- The categories of tokens and nodes. Every view takes its colours from here. -->
  <style name="def:keyword" foreground="#e4c6ff" bold="true"/>
  <style name="def:identifier" foreground="#b3d6ff"/>
  <style name="def:number" foreground="#ffcb9e"/>
  <style name="def:string" foreground="#b0f2ba"/>
  <style name="def:boolean" foreground="#9cf0f5"/>
  <style name="def:operator" foreground="#ffbddd"/>
  <style name="def:function" foreground="#fbe99b"/>
  <style name="text" foreground="#ffffff" background="#1e1e1e"/>
  <style name="def:comment" foreground="#c8ccd2" italic="true"/>
  <style name="lavagna:layout" foreground="#c6d2e2"/>
  <style name="def:error" foreground="#ffb3ad"/>

  <!-- The editor. -->
  <style name="line-numbers" foreground="#deddda" background="#1e1e1e"/>
</style-scheme>

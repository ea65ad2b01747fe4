<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="lavagna-dark" name="Lavagna Dark" version="1.0">
  <!-- The categories of tokens and nodes. Every view takes its colours from here. -->
  <style name="def:keyword" foreground="#d0a2f7" bold="true"/>
  <style name="def:identifier" foreground="#8cbcf7"/>
  <style name="def:number" foreground="#ffb070"/>
  <style name="def:string" foreground="#8fdc9b"/>
  <style name="def:boolean" foreground="#6fd8de"/>
  <style name="def:operator" foreground="#f797c4"/>
  <style name="def:function" foreground="#ecd474"/>
  <style name="text" foreground="#deddda" background="#1e1e1e"/>
  <style name="def:comment" foreground="#9da2aa" italic="true"/>
  <style name="lavagna:layout" foreground="#9fadc0"/>
  <style name="def:error" foreground="#ff8a80"/>

  <!-- The editor. -->
  <style name="line-numbers" foreground="#8b8f96" background="#1e1e1e"/>
  <style name="current-line" background="#28282b"/>
  <style name="current-line-number" foreground="#deddda" background="#28282b" bold="true"/>
  <style name="bracket-match" background="#464a52" bold="true"/>
  <style name="search-match" background="#rgba(246,211,45,0.28)"/>
  <style name="lavagna:warning" foreground="#f5c211"/>
  <style name="lavagna:selection" foreground="#78aeed"/>
  <style name="lavagna:step" foreground="#f8d44c"/>
</style-scheme>

<?xml version="1.0" encoding="UTF-8"?>
<style-scheme id="lavagna-light" name="Lavagna" version="1.0">
  <!-- The categories of tokens and nodes. Every view takes its colours from here. -->
  <style name="def:keyword" foreground="#7a35b8" bold="true"/>
  <style name="def:identifier" foreground="#1a5fb4"/>
  <style name="def:number" foreground="#ad5000"/>
  <style name="def:string" foreground="#1b7a3d"/>
  <style name="def:boolean" foreground="#0b7285"/>
  <style name="def:operator" foreground="#b3246b"/>
  <style name="def:function" foreground="#7d6200"/>
  <style name="text" foreground="#3d3846" background="#ffffff"/>
  <style name="def:comment" foreground="#686c73" italic="true"/>
  <style name="lavagna:layout" foreground="#5e6b7d"/>
  <style name="def:error" foreground="#c01c28"/>

  <!-- The editor. -->
  <style name="line-numbers" foreground="#73767c" background="#ffffff"/>
  <style name="current-line" background="#f5f6f8"/>
  <style name="current-line-number" foreground="#3d3846" background="#f5f6f8" bold="true"/>
  <style name="bracket-match" background="#dfe3ea" bold="true"/>
  <style name="search-match" background="#rgba(246,211,45,0.45)"/>
  <style name="lavagna:warning" foreground="#a86500"/>
  <style name="lavagna:selection" foreground="#1c71d8"/>
  <style name="lavagna:step" foreground="#c88800"/>
</style-scheme>

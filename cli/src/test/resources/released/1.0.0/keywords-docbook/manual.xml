<?xml version="1.0"?>
<section id="keywords">
  <title>Keywords</title>
  <variablelist>
    <varlistentry>
      <term>listen</term>
      <listitem><para>The address to serve.</para></listitem>
    </varlistentry>
    <varlistentry>
      <term>log-level</term>
      <listitem><para>How much to log.</para></listitem>
    </varlistentry>
  </variablelist>
</section>

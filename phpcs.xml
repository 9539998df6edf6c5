<?xml version="1.0"?>
<ruleset name="curry">
    <file>benches</file>
    <file>examples</file>
    <file>php-tests</file>
    <file>scripts</file>
    <file>stubs</file>
    <file>system-tests</file>
    <file>type-tests</file>
    <exclude-pattern>stubs/vendor/*</exclude-pattern>
    <!-- What a failed test leaves behind. -->
    <exclude-pattern>php-tests/*\.php$</exclude-pattern>
    <arg name="extensions" value="php,inc,phpt/php"/>
    <arg value="s"/>

    <rule ref="PSR12">
        <!-- These are scripts: they declare things and run. -->
        <exclude name="PSR1.Files.SideEffects"/>
    </rule>

    <!-- A test keeps its small classes beside its checks. -->
    <rule ref="PSR1.Classes.ClassDeclaration">
        <exclude-pattern>*-tests/*</exclude-pattern>
    </rule>
    <!-- In a .phpt file, the code is one section among others. -->
    <rule ref="PSR12.Files.FileHeader.HeaderPosition">
        <exclude-pattern>*.phpt</exclude-pattern>
    </rule>
</ruleset>

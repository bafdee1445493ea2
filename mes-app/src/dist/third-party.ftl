The lib folder holds these libraries of other authors, unchanged. A library's own notices, where it has any, are in the
META-INF folder of its jar. The licences folder holds the text of the Apache License, and the licences of D3 and d3-sankey,
which are part of every HTML report.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.name!library.artifactId} ${library.version} (${library.groupId}:${library.artifactId})
    ${entry.getValue()?join(", ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>

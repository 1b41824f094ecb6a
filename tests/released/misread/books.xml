<shelf>
<book><author>Ivy Moss</author><title>No <i>tall</i> ferns</title></book>
<paper><editor>Ivy Moss</editor><title>CO<sub>2</sub> and ferns</title></paper>
</shelf>

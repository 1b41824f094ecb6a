<?xml version="1.0" encoding="UTF-8"?>
<!-- The courses and seminars of an invented university. -->
<university>
  <courses>
    <course>
      <title>Advanced Database Systems</title>
      <subject>Computing</subject>
      <room>Harbour Hall</room>
      <prerequisite>
        <course>
          <title>Database Design</title>
          <room>Garden Room</room>
          <prerequisite>
            <course>
              <title>Logic and Sets</title>
              <room>Tower Room</room>
            </course>
          </prerequisite>
        </course>
        <course>
          <title>Operating Systems</title>
          <room>Harbour Hall</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Distributed Systems</title>
      <subject>Computing</subject>
      <room>Tower Room</room>
      <prerequisite>
        <course>
          <title>Computer Networks</title>
          <room>Harbour Hall</room>
        </course>
        <course>
          <title>Operating Systems</title>
          <room>Harbour Hall</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Machine Learning</title>
      <subject>Computing</subject>
      <room>Garden Room</room>
      <prerequisite>
        <course>
          <title>Applied Statistics</title>
          <room>Tower Room</room>
          <prerequisite>
            <course>
              <title>Probability</title>
              <room>Garden Room</room>
            </course>
          </prerequisite>
        </course>
        <course>
          <title>Linear Algebra</title>
          <room>Library Annex</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Advanced Statistics</title>
      <subject>Mathematics</subject>
      <room>Library Annex</room>
      <prerequisite>
        <course>
          <title>Applied Statistics</title>
          <room>Tower Room</room>
        </course>
        <course>
          <title>Linear Algebra</title>
          <room>Library Annex</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Advanced Algebra</title>
      <subject>Mathematics</subject>
      <room>Tower Room</room>
      <prerequisite>
        <course>
          <title>Linear Algebra</title>
          <room>Library Annex</room>
        </course>
        <course>
          <title>Logic and Sets</title>
          <room>Tower Room</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Marine Ecology</title>
      <subject>Biology</subject>
      <room>Field Station</room>
      <prerequisite>
        <course>
          <title>General Ecology</title>
          <room>Garden Room</room>
          <prerequisite>
            <course>
              <title>Cells and Genetics</title>
              <room>West Laboratory</room>
            </course>
          </prerequisite>
        </course>
        <course>
          <title>Marine Chemistry</title>
          <room>Field Station</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Population Genetics</title>
      <subject>Biology</subject>
      <room>West Laboratory</room>
      <prerequisite>
        <course>
          <title>Cells and Genetics</title>
          <room>West Laboratory</room>
        </course>
        <course>
          <title>Probability</title>
          <room>Garden Room</room>
        </course>
      </prerequisite>
    </course>
    <course>
      <title>Climate History</title>
      <subject>Geography</subject>
      <room>Library Annex</room>
      <prerequisite>
        <course>
          <title>Weather and Climate</title>
          <room>Field Station</room>
        </course>
        <course>
          <title>History of Maps</title>
          <room>Library Annex</room>
        </course>
      </prerequisite>
    </course>
  </courses>
  <seminars>
    <seminar>
      <topic>Database Systems for Climate Records</topic>
      <room>Harbour Hall</room>
      <prerequisite>
        <course>
          <title>Database Design</title>
          <room>Garden Room</room>
        </course>
      </prerequisite>
    </seminar>
    <seminar>
      <topic>Learning from Networks</topic>
      <room>Tower Room</room>
    </seminar>
    <seminar>
      <topic>Statistics in Ecology</topic>
      <room>Field Station</room>
      <prerequisite>
        <course>
          <title>General Ecology</title>
          <room>Garden Room</room>
        </course>
      </prerequisite>
    </seminar>
    <seminar>
      <topic>The History of Logic</topic>
      <room>Library Annex</room>
    </seminar>
  </seminars>
</university>

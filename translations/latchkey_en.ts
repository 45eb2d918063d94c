<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Transport</name>
    <message numerus="yes">
        <source>Back %n second(s)</source>
        <translation>
            <numerusform>Back %n second</numerusform>
            <numerusform>Back %n seconds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Forward %n second(s)</source>
        <translation>
            <numerusform>Forward %n second</numerusform>
            <numerusform>Forward %n seconds</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>latchkey</name>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>Marked %n item as read.</numerusform>
            <numerusform>Marked %n items as read.</numerusform>
        </translation>
    </message>
</context>
</TS>

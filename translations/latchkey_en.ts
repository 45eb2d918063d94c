<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>BulkBar</name>
    <message numerus="yes">
        <source>%Ln item(s) selected</source>
        <translation>
            <numerusform>%Ln item selected</numerusform>
            <numerusform>%Ln items selected</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ComposeDialog</name>
    <message numerus="yes">
        <source>%Ln character(s) too long</source>
        <translation>
            <numerusform>%Ln character too long</numerusform>
            <numerusform>%Ln characters too long</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) left</source>
        <translation>
            <numerusform>%Ln character left</numerusform>
            <numerusform>%Ln characters left</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PostActions</name>
    <message numerus="yes">
        <source>%Ln reply(s)</source>
        <translation>
            <numerusform>%Ln reply</numerusform>
            <numerusform>%Ln replies</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message numerus="yes">
        <source>Every %n minute(s)</source>
        <translation>
            <numerusform>Every %n minute</numerusform>
            <numerusform>Every %n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every %n hour(s)</source>
        <translation>
            <numerusform>Every %n hour</numerusform>
            <numerusform>Every %n hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %n day(s)</source>
        <translation>
            <numerusform>For %n day</numerusform>
            <numerusform>For %n days</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SidebarRow</name>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln item</numerusform>
            <numerusform>%Ln items</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SleepButton</name>
    <message numerus="yes">
        <source>Sleep in %n minute(s)</source>
        <translation>
            <numerusform>Sleep in %n minute</numerusform>
            <numerusform>Sleep in %n minutes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message numerus="yes">
        <source>%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</source>
        <translation>
            <numerusform>%1 seems to be at its limit of %n device, and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</numerusform>
            <numerusform>%1 seems to be at its limit of %n devices, and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 every %n day</numerusform>
            <numerusform>%1 every %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Free for the first %n day(s).</source>
        <translation>
            <numerusform>Free for the first %n day.</numerusform>
            <numerusform>Free for the first %n days.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Access lasts %n hour(s) past the end of a membership.</source>
        <translation>
            <numerusform>Access lasts %n hour past the end of a membership.</numerusform>
            <numerusform>Access lasts %n hours past the end of a membership.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n seat(s)</source>
        <translation>
            <numerusform>%1, with %n seat</numerusform>
            <numerusform>%1, with %n seats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Up to %n device(s).</source>
        <translation>
            <numerusform>Up to %n device.</numerusform>
            <numerusform>Up to %n devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new one counts after %n hour(s).</source>
        <translation>
            <numerusform>A new one counts after %n hour.</numerusform>
            <numerusform>A new one counts after %n hours.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>Marked %n item as read.</numerusform>
            <numerusform>Marked %n items as read.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This publisher allows %n device(s), and may slow down or refuse one more.</source>
        <translation>
            <numerusform>This publisher allows %n device, and may slow down or refuse one more.</numerusform>
            <numerusform>This publisher allows %n devices, and may slow down or refuse one more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n record(s) to %1.</source>
        <translation>
            <numerusform>Wrote %n record to %1.</numerusform>
            <numerusform>Wrote %n records to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The file has %n record(s). Nothing changes until you import.</source>
        <translation>
            <numerusform>The file has %n record. Nothing changes until you import.</numerusform>
            <numerusform>The file has %n records. Nothing changes until you import.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s)</source>
        <translation>
            <numerusform>%n new item</numerusform>
            <numerusform>%n new items</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as unread.</source>
        <translation>
            <numerusform>Marked %n item as unread.</numerusform>
            <numerusform>Marked %n items as unread.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removed %n download(s).</source>
        <translation>
            <numerusform>Removed %n download.</numerusform>
            <numerusform>Removed %n downloads.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) not searched yet. More results may follow.</source>
        <translation>
            <numerusform>%Ln item not searched yet. More results may follow.</numerusform>
            <numerusform>%Ln items not searched yet. More results may follow.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The archive is past Latchkey&apos;s limits, so only its first %n page(s) could be read.</source>
        <translation>
            <numerusform>The archive is past Latchkey&apos;s limits, so only its first %n page could be read.</numerusform>
            <numerusform>The archive is past Latchkey&apos;s limits, so only its first %n pages could be read.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n minute</numerusform>
            <numerusform>%n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n hour</numerusform>
            <numerusform>%n hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more file(s).</source>
        <translation>
            <numerusform>Skipped %n more file.</numerusform>
            <numerusform>Skipped %n more files.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unsubscribed from %n feed(s).</source>
        <translation>
            <numerusform>Unsubscribed from %n feed.</numerusform>
            <numerusform>Unsubscribed from %n feeds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln vote(s)</source>
        <translation>
            <numerusform>%Ln vote</numerusform>
            <numerusform>%Ln votes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln follower(s)</source>
        <translation>
            <numerusform>%Ln follower</numerusform>
            <numerusform>%Ln followers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more article(s) will come with the next sync.</source>
        <translation>
            <numerusform>%Ln more article will come with the next sync.</numerusform>
            <numerusform>%Ln more articles will come with the next sync.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %n bookmark(s).</source>
        <translation>
            <numerusform>Exported %n bookmark.</numerusform>
            <numerusform>Exported %n bookmarks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n other show(s)</source>
        <translation>
            <numerusform>%n other show</numerusform>
            <numerusform>%n other shows</numerusform>
        </translation>
    </message>
</context>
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
</TS>

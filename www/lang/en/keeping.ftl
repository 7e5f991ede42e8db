## Saving

keeping-saved = Saved
keeping-saving = Saving…
keeping-sample = Sample
keeping-unkept = Not in the fleet
keeping-no-storage = ! No storage
keeping-not-saved = ! Not saved
keeping-absent = This browser gives Adriza no storage, so changes may be lost when the page closes. Download your work before you leave.
keeping-full = This device is full, so your changes are not saved. Download your work, then free some space.
keeping-refused = The browser refused to save your changes. Download your work before you leave.
keeping-download-all = Download all boats
keeping-retry = Try saving again
keeping-no-answer = The browser's storage did not answer. Nothing was changed. Reload the page and try again.
keeping-gone = That boat is no longer on this device.
keeping-changed-elsewhere = This boat was changed in another tab. You now see that version.
keeping-forked = The same boat was changed in two tabs. Nothing was lost: both versions are in Fleet.
keeping-other-version = { $name } (other version)
keeping-unreadable-title = A boat cannot be read
keeping-unreadable = What is stored for “{ $name }” cannot be read. { $cause }
keeping-unreadable-kept = It is kept untouched, and listed in Fleet. Download it so that someone can mend it, or restore a backup.
keeping-download-record = Download it

## Backups

keeping-backups = Backup
keeping-back-up = Back up
keeping-restore = Restore
keeping-no-backup = No backup has been made from this device.
keeping-last-backup = Last backup: { $date }.
keeping-may-be-cleared = The browser may erase what is stored here when space runs short; Safari does so after 7 days unused. Keep a backup somewhere else.
keeping-backed-up = { $count ->
    [one] The backup holds one boat.
   *[other] The backup holds { $count } boats.
} Keep it off this device.
keeping-restore-title = Restore boats
keeping-restore-copy = Restore this copy's boats
keeping-not-restored = { $name } was not restored. { $cause }
keeping-not-a-backup = It is not an Adriza backup or offline copy.
keeping-backup-newer = Its format is { $format }, from a newer Adriza. Open it with that version.
keeping-backup-damaged = It is cut short or damaged. Copy it again.
keeping-partly-read = The file is cut short or damaged, so some boats may be missing. Copy it again if you can.
keeping-arrivals = New: { $new }. Already here: { $same }. Different from the version here: { $differing }.
keeping-versions = { $name }: here { $here }, in the file { $there }
keeping-add-them = Add to the fleet
keeping-keep-both = Keep both versions
keeping-keep-mine = Keep only mine
keeping-replace = Replace mine
keeping-restored = { $count ->
    [one] One boat restored.
   *[other] { $count } boats restored.
}

## Offline copies

keeping-pass-on = Pass her on
keeping-pass-on-hint = A link carries the boat and today's load. An offline copy is the whole of Adriza in one file with her inside, for a chat or a memory card.
keeping-save-copy = Save offline copy
keeping-send-copy = Send offline copy
keeping-copy-opened = { $count ->
    [one] This copy came with one boat. She is in Fleet.
   *[other] This copy came with { $count } boats. They are in Fleet.
}
keeping-copy-differs = { $count ->
    [one] One boat in this copy differs
   *[other] { $count } boats in this copy differ
} from the version on this device. Both versions are in Fleet.
keeping-copy-damaged = What this copy carries cannot be read. { $cause }

## Links

keeping-share-link = Link and QR code
keeping-share-title = Pass on { $name }
keeping-link = Link
keeping-qr = QR code of the link
keeping-no-qr = It is too long for a QR code. Send the link, or an offline copy.
keeping-send = Send
keeping-copy-link = Copy link
keeping-copied = Link copied.
keeping-copy-by-hand = The browser refused. Select the link and copy it by hand.
keeping-link-hint = Everything travels inside the link, and no server sees it. Later changes need a new link.
keeping-no-site = This file has no web address, so the link will not open by itself on another device. There, paste it under Fleet, “Open a link”; or send an offline copy.
keeping-open-link = Open a link
keeping-paste-link = Paste the link here
keeping-open = Open
keeping-link-opened = { $name } was opened from a link.
keeping-nothing-changed = Your boats have not changed.
keeping-link-too-large = There is too much here for a link. Send an offline copy or the boat's file instead.
keeping-link-damaged = The link is cut short or damaged. Ask for it again, and copy all of it.
keeping-link-newer = The link was made by a newer Adriza. Update this one and open it again.
keeping-link-unpacks-too-large = The link unpacks to more than { $megabytes } MB, which is the most that Adriza opens from a link.

## The installed site

keeping-starts-offline = Adriza is kept on this device and starts with no signal. To put it on the home screen, use the browser's menu; on an iPhone, Share, then “Add to Home Screen”.
keeping-install = Add to home screen
keeping-update-short = Update in Fleet
keeping-update-ready = A new version of Adriza is ready. Your boats stay as they are.
keeping-update = Update now
keeping-update-waits = Adriza was not updated, because some changes are not saved. Download your work first.

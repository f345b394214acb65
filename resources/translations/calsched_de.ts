<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name></name>
    <message>
        <source>It is a folder. Give the name of a file.</source>
        <translation>Das ist ein Ordner. Geben Sie den Namen einer Datei an.</translation>
    </message>
    <message>
        <source>A plan is saved as an Excel workbook, so its name is “{file}”.</source>
        <translation>Ein Plan wird als Excel-Arbeitsmappe gespeichert, daher heißt er „{file}“.</translation>
    </message>
    <message>
        <source>“{file}” was no longer there, so it was created again.</source>
        <translation>„{file}“ war nicht mehr vorhanden und wurde neu angelegt.</translation>
    </message>
    <message>
        <source>The plan’s sheets can no longer be added to it. Save under another name.</source>
        <translation>Die Blätter des Plans lassen sich der Datei nicht mehr hinzufügen. Speichern Sie unter anderem Namen.</translation>
    </message>
    <message>
        <source>No sheet can be added to “{old}”: it may be protected, signed or shared. The plan is in “{new}” beside it.</source>
        <translation>Zu „{old}“ lässt sich kein Blatt hinzufügen: Die Mappe ist vermutlich geschützt, signiert oder freigegeben. Der Plan steht daneben in „{new}“.</translation>
    </message>
    <message>
        <source>“{old}” is left as it is. The plan is in the workbook “{new}” beside it.</source>
        <translation>„{old}“ bleibt unverändert. Der Plan steht daneben in der Arbeitsmappe „{new}“.</translation>
    </message>
    <message>
        <source>“{file}” was not saved.</source>
        <translation>„{file}“ wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>It has changed on disk since CalSched read it. Merge the changes first, or save under another name.</source>
        <translation>Die Datei wurde geändert, seit CalSched sie gelesen hat. Gleichen Sie die Änderungen erst ab, oder speichern Sie unter anderem Namen.</translation>
    </message>
    <message>
        <source>It is open in Excel or another program. Close it there and save again, or save under another name.</source>
        <translation>Die Datei ist in Excel oder einem anderen Programm geöffnet. Schließen Sie sie dort und speichern Sie erneut, oder speichern Sie unter anderem Namen.</translation>
    </message>
    <message>
        <source>If it is not open anywhere, delete the hidden file “{file}” beside it.</source>
        <translation>Ist sie nirgends geöffnet, löschen Sie die versteckte Datei „{file}“ im selben Ordner.</translation>
    </message>
    <message>
        <source>The disk is full. Free up space and save again, or save to another disk.</source>
        <translation>Der Datenträger ist voll. Geben Sie Speicherplatz frei, oder speichern Sie auf einem anderen Datenträger.</translation>
    </message>
    <message>
        <source>The file or its folder is read-only for you. Save under another name or elsewhere.</source>
        <translation>Die Datei oder ihr Ordner ist für Sie schreibgeschützt. Speichern Sie unter anderem Namen oder an einem anderen Ort.</translation>
    </message>
    <message>
        <source>The file “{file}” does not exist.</source>
        <translation>Die Datei „{file}“ gibt es nicht.</translation>
    </message>
    <message>
        <source>“{file}” is a folder, not a file.</source>
        <translation>„{file}“ ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>“{file}” is locked by another program. Close it there and try again.</source>
        <translation>„{file}“ ist von einem anderen Programm gesperrt. Schließen Sie die Datei dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>You do not have permission to read “{file}”.</source>
        <translation>Sie haben keine Berechtigung, „{file}“ zu lesen.</translation>
    </message>
    <message>
        <source>“{file}” cannot be read. The system reports: {error}.</source>
        <translation>„{file}“ lässt sich nicht lesen. Das System meldet: {error}.</translation>
    </message>
    <message>
        <source>Job {job}, {column}</source>
        <translation>Auftrag {job}, {column}</translation>
    </message>
    <message>
        <source>Job {job}, {column}: {old} → {new}</source>
        <translation>Auftrag {job}, {column}: {old} → {new}</translation>
    </message>
    <message>
        <source>Job {job}, {column}: the sheet’s {new} replaces your {window}.</source>
        <translation>Auftrag {job}, {column}: {new} aus dem Blatt ersetzt Ihre Eingabe {window}.</translation>
    </message>
    <message>
        <source>Job {job} is no longer on the sheet, so your {window} in {column} is dropped.</source>
        <translation>Auftrag {job} steht nicht mehr im Blatt; mit ihm entfällt Ihre Eingabe {window} in {column}.</translation>
    </message>
    <message>
        <source>{column} is no longer on the sheet, so your {window} for job {job} is dropped.</source>
        <translation>Die Spalte {column} steht nicht mehr im Blatt; mit ihr entfällt Ihre Eingabe {window} für Auftrag {job}.</translation>
    </message>
    <message>
        <source>Job {job} was removed earlier and stays out, although the sheet changed its {column} to {new}.</source>
        <translation>Auftrag {job} wurde zuvor entfernt und bleibt es, obwohl im Blatt {column} auf {new} geändert wurde.</translation>
    </message>
    <message>
        <source>nothing has changed</source>
        <translation>nichts hat sich geändert</translation>
    </message>
    <message>
        <source>the list now agrees with the plan</source>
        <translation>die Liste stimmt jetzt mit dem Plan überein</translation>
    </message>
    <message>
        <source>1 job added</source>
        <translation>1 Auftrag neu</translation>
    </message>
    <message>
        <source>{count} jobs added</source>
        <translation>{count} Aufträge neu</translation>
    </message>
    <message>
        <source>1 job updated</source>
        <translation>1 Auftrag aktualisiert</translation>
    </message>
    <message>
        <source>{count} jobs updated</source>
        <translation>{count} Aufträge aktualisiert</translation>
    </message>
    <message>
        <source>1 job removed</source>
        <translation>1 Auftrag entfernt</translation>
    </message>
    <message>
        <source>{count} jobs removed</source>
        <translation>{count} Aufträge entfernt</translation>
    </message>
    <message>
        <source>1 conflict</source>
        <translation>1 Konflikt</translation>
    </message>
    <message>
        <source>{count} conflicts</source>
        <translation>{count} Konflikte</translation>
    </message>
    <message>
        <source>columns changed</source>
        <translation>Spalten geändert</translation>
    </message>
    <message>
        <source>list in another order</source>
        <translation>Liste in anderer Reihenfolge</translation>
    </message>
    <message>
        <source>plan or settings changed in Excel</source>
        <translation>Plan oder Einstellungen in Excel geändert</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
    <message>
        <source>“{text}”</source>
        <translation>„{text}“</translation>
    </message>
    <message>
        <source>a new plan with the saved settings</source>
        <translation>ein neuer Plan mit den gespeicherten Einstellungen</translation>
    </message>
    <message>
        <source>the saved copy of your job sheet is missing, so it is taken as unchanged</source>
        <translation>die gespeicherte Kopie Ihres Auftragsblatts fehlt, daher gilt es als unverändert</translation>
    </message>
    <message>
        <source>the settings sheet is missing, so the defaults apply</source>
        <translation>das Blatt mit den Einstellungen fehlt, daher gelten die Vorgaben</translation>
    </message>
    <message>
        <source>your job sheet could not be compared with the saved plan: {cause}</source>
        <translation>Ihr Auftragsblatt ließ sich nicht mit dem gespeicherten Plan vergleichen: {cause}</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” is no longer there.</source>
        <translation>Das Blatt „{sheet}“ ist nicht mehr vorhanden.</translation>
    </message>
    <message>
        <source>“{file}” has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
        <translation>„{file}“ hat kein Blatt „{sheet}“. Die Blätter heißen: {sheets}.</translation>
    </message>
    <message>
        <source>“{file}” is damaged or incomplete. If Excel can open it, save it again there.</source>
        <translation>„{file}“ ist beschädigt oder unvollständig. Wenn Excel die Datei öffnen kann, speichern Sie sie dort erneut.</translation>
    </message>
    <message>
        <source>“{file}” is encrypted. Open it in Excel and save a copy without the password.</source>
        <translation>„{file}“ ist verschlüsselt. Öffnen Sie die Datei in Excel und speichern Sie eine Kopie ohne Kennwort.</translation>
    </message>
    <message>
        <source>“{file}” is neither a workbook nor a text file with a table.</source>
        <translation>„{file}“ ist weder eine Arbeitsmappe noch eine Textdatei mit einer Tabelle.</translation>
    </message>
    <message>
        <source>“{file}” is empty.</source>
        <translation>„{file}“ ist leer.</translation>
    </message>
    <message>
        <source>text read as Western European (Windows-1252)</source>
        <translation>Text als westeuropäisch (Windows-1252) gelesen</translation>
    </message>
    <message>
        <source>text read as a mix of UTF-8 and Windows-1252</source>
        <translation>Text als Mischung aus UTF-8 und Windows-1252 gelesen</translation>
    </message>
    <message>
        <source>Line {line} is not valid text in the encoding {encoding}.</source>
        <translation>Zeile {line} ist kein gültiger Text in der Kodierung {encoding}.</translation>
    </message>
    <message>
        <source>There is no encoding called “{encoding}”.</source>
        <translation>Es gibt keine Kodierung namens „{encoding}“.</translation>
    </message>
    <message>
        <source>The file does not state its encoding. Line {line} could read: {readings}.</source>
        <translation>Die Datei gibt ihre Zeichenkodierung nicht an. Zeile {line} könnte lauten: {readings}.</translation>
    </message>
    <message>
        <source>the text in column A was split into columns</source>
        <translation>der Text in Spalte A wurde in Spalten aufgeteilt</translation>
    </message>
    <message>
        <source>The file declares XML entities, which no spreadsheet needs.</source>
        <translation>Die Datei deklariert XML-Entitäten, die keine Tabelle braucht.</translation>
    </message>
    <message>
        <source>The file holds more than 64 MB of data outside its cells.</source>
        <translation>Die Datei enthält außerhalb der Zellen mehr als 64 MB Daten.</translation>
    </message>
    <message>
        <source>Sheet “{sheet}”, cell {cell}</source>
        <translation>Blatt „{sheet}“, Zelle {cell}</translation>
    </message>
    <message>
        <source>Cell {cell}</source>
        <translation>Zelle {cell}</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put values with a comma in quotes.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Werte mit Komma in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put values with a space in quotes.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Werte mit Leerzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header, so its values may have shifted.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile; ihre Werte können verrutscht sein.</translation>
    </message>
    <message>
        <source>“{text}” does not fit the chosen order of day and month.</source>
        <translation>„{text}“ passt nicht zur gewählten Reihenfolge von Tag und Monat.</translation>
    </message>
    <message>
        <source>Column {letter}</source>
        <translation>Spalte {letter}</translation>
    </message>
    <message>
        <source>The file holds more than 1 GB of data, which is the limit.</source>
        <translation>Die Datei enthält mehr als 1 GB an Daten; das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>The file has XML nested more than 1,000 levels deep, which is the limit.</source>
        <translation>Das XML der Datei ist tiefer als 1.000 Ebenen verschachtelt. Das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>The list has more than 16,384 columns, which is Excel&apos;s limit.</source>
        <translation>Die Liste hat mehr als 16.384 Spalten. Mehr lässt Excel nicht zu.</translation>
    </message>
    <message>
        <source>The list has more than 500,000 rows, which is the limit.</source>
        <translation>Die Liste hat mehr als 500.000 Zeilen; das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>The list spans more than 20 million cells, which is the limit.</source>
        <translation>Die Liste umfasst mehr als 20 Millionen Zellen; das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Feste Startzeit</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>now</source>
        <translation>jetzt</translation>
    </message>
    <message>
        <source>Earliest start</source>
        <translation>Frühester Start</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>Alle Linien</translation>
    </message>
    <message>
        <source>Color</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>column “{title}” used as “{role}”</source>
        <translation>Spalte „{title}“ als „{role}“ verwendet</translation>
    </message>
    <message>
        <source>Sheet “{sheet}”: {text}</source>
        <translation>Blatt „{sheet}“: {text}</translation>
    </message>
    <message>
        <source>Row {row} is empty, so it cannot be the header.</source>
        <translation>Zeile {row} ist leer und kann daher nicht die Kopfzeile sein.</translation>
    </message>
    <message>
        <source>There is no table with a temperature column and a color column.</source>
        <translation>Es gibt keine Tabelle mit einer Temperatur- und einer Farbspalte.</translation>
    </message>
    <message>
        <source>A job list needs a temperature column and a color column.</source>
        <translation>Eine Auftragsliste braucht eine Temperatur- und eine Farbspalte.</translation>
    </message>
    <message>
        <source>Column “{column}” is already in use, so it cannot also be “{role}”.</source>
        <translation>Die Spalte „{column}“ wird bereits verwendet und kann nicht zugleich „{role}“ sein.</translation>
    </message>
    <message>
        <source>There is no column “{column}”. The columns are: {columns}.</source>
        <translation>Es gibt keine Spalte „{column}“. Die Spalten heißen: {columns}.</translation>
    </message>
    <message>
        <source>There is no header</source>
        <translation>Es gibt keine Kopfzeile</translation>
    </message>
    <message>
        <source>Row {row}: {cells}</source>
        <translation>Zeile {row}: {cells}</translation>
    </message>
    <message>
        <source>No row has the titles “Temperature” and “Color”. Which row is the header, if any?</source>
        <translation>Keine Zeile hat die Überschriften „Temperatur“ und „Farbe“. Welche Zeile ist die Kopfzeile, falls es eine gibt?</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Keine Spalte</translation>
    </message>
    <message>
        <source>There is no column for “{role}”.</source>
        <translation>Es gibt keine Spalte für „{role}“.</translation>
    </message>
    <message>
        <source>Which column contains “{role}”? It could be: {columns}.</source>
        <translation>Welche Spalte enthält „{role}“? Infrage kommen: {columns}.</translation>
    </message>
    <message>
        <source>No column is titled “{role}”. Which one should be used? It could be: {columns}.</source>
        <translation>Keine Spalte heißt „{role}“. Welche soll verwendet werden? Infrage kommen: {columns}.</translation>
    </message>
    <message>
        <source>A cleaning matrix needs the from-colors down the first column and the to-colors across the first row.</source>
        <translation>Eine Reinigungsmatrix braucht die Ausgangsfarben in der ersten Spalte und die Zielfarben in der ersten Zeile.</translation>
    </message>
    <message>
        <source>“{text}” does not say which way the matrix reads. Write “from \ to” if the from-colors run down the first column, or “to \ from” if they run across the first row.</source>
        <translation>Aus „{text}“ geht die Leserichtung der Matrix nicht hervor. Schreiben Sie „von \ nach“, wenn die Ausgangsfarben in der ersten Spalte stehen, oder „nach \ von“, wenn sie in der ersten Zeile stehen.</translation>
    </message>
    <message>
        <source>“{color}” appears twice.</source>
        <translation>„{color}“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>The captions name several units. Put the right one in the corner cell.</source>
        <translation>Die Beschriftungen nennen mehrere Einheiten. Schreiben Sie die richtige in die Eckzelle.</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Dezimalpunkt (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Dezimalkomma (1,5)</translation>
    </message>
    <message>
        <source>Which is the decimal mark?</source>
        <translation>Was ist das Dezimaltrennzeichen?</translation>
    </message>
    <message>
        <source>Day first (31/12/2027)</source>
        <translation>Tag zuerst (31/12/2027)</translation>
    </message>
    <message>
        <source>Month first (12/31/2027)</source>
        <translation>Monat zuerst (12/31/2027)</translation>
    </message>
    <message>
        <source>Does the day or the month come first?</source>
        <translation>Steht der Tag oder der Monat zuerst?</translation>
    </message>
    <message>
        <source>temperatures read as °F</source>
        <translation>Temperaturen als °F gelesen</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Minutes if a number falls</source>
        <translation>Minuten bei fallender Zahl</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>ebenso</translation>
    </message>
    <message>
        <source>Choose the column whose change takes time.</source>
        <translation>Wählen Sie die Spalte, deren Wechsel Zeit kostet.</translation>
    </message>
    <message>
        <source>Enter the minutes that a change takes.</source>
        <translation>Geben Sie ein, wie viele Minuten ein Wechsel dauert.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>What unit are the durations in?</source>
        <translation>In welcher Einheit ist die Dauer angegeben?</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Column “{title}” is in kelvin. Convert it to °C or °F.</source>
        <translation>Die Spalte „{title}“ ist in Kelvin. Rechnen Sie sie in °C oder °F um.</translation>
    </message>
    <message>
        <source>“{plain}” has no unit, while another cell says “{other}”.</source>
        <translation>„{plain}“ hat keine Einheit, während in einer anderen Zelle „{other}“ steht.</translation>
    </message>
    <message>
        <source>Is it in °C or in °F?</source>
        <translation>Sind das °C oder °F?</translation>
    </message>
    <message>
        <source>the unit in the title “{title}” was used, not the one chosen</source>
        <translation>die Einheit aus der Überschrift „{title}“ wurde verwendet, nicht die gewählte</translation>
    </message>
    <message>
        <source>1 row above the header skipped</source>
        <translation>1 Zeile über der Kopfzeile übersprungen</translation>
    </message>
    <message>
        <source>{count} rows above the header skipped</source>
        <translation>{count} Zeilen über der Kopfzeile übersprungen</translation>
    </message>
    <message>
        <source>1 struck-through row left out (row {rows})</source>
        <translation>1 durchgestrichene Zeile ausgelassen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} struck-through rows left out (rows {rows})</source>
        <translation>{count} durchgestrichene Zeilen ausgelassen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 struck-through row included (row {rows})</source>
        <translation>1 durchgestrichene Zeile einbezogen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} struck-through rows included (rows {rows})</source>
        <translation>{count} durchgestrichene Zeilen einbezogen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>the color 0 may stand for an empty cell</source>
        <translation>die Farbe 0 steht vielleicht für eine leere Zelle</translation>
    </message>
    <message>
        <source>similar names treated as different colors ({colors})</source>
        <translation>ähnliche Namen als verschiedene Farben behandelt ({colors})</translation>
    </message>
    <message>
        <source>1 blank row skipped</source>
        <translation>1 Leerzeile übersprungen</translation>
    </message>
    <message>
        <source>{count} blank rows skipped</source>
        <translation>{count} Leerzeilen übersprungen</translation>
    </message>
    <message>
        <source>1 total row skipped (row {rows})</source>
        <translation>1 Summenzeile übersprungen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} total rows skipped (rows {rows})</source>
        <translation>{count} Summenzeilen übersprungen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 repeated header skipped (row {rows})</source>
        <translation>1 wiederholte Kopfzeile übersprungen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} repeated headers skipped (rows {rows})</source>
        <translation>{count} wiederholte Kopfzeilen übersprungen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 row without temperature and color skipped (row {rows})</source>
        <translation>1 Zeile ohne Temperatur und Farbe übersprungen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} rows without temperature and color skipped (rows {rows})</source>
        <translation>{count} Zeilen ohne Temperatur und Farbe übersprungen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 merged row joined to the job above (row {rows})</source>
        <translation>1 verbundene Zeile dem Auftrag darüber zugeordnet (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} merged rows joined to the jobs above (rows {rows})</source>
        <translation>{count} verbundene Zeilen den Aufträgen darüber zugeordnet (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 hidden row included (row {rows})</source>
        <translation>1 ausgeblendete Zeile einbezogen (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} hidden rows included (rows {rows})</source>
        <translation>{count} ausgeblendete Zeilen einbezogen (Zeilen {rows})</translation>
    </message>
    <message>
        <source>1 row filled from merged cells (row {rows})</source>
        <translation>1 Zeile aus verbundenen Zellen ergänzt (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} rows filled from merged cells (rows {rows})</source>
        <translation>{count} Zeilen aus verbundenen Zellen ergänzt (Zeilen {rows})</translation>
    </message>
    <message>
        <source>spellings of 1 color merged ({colors})</source>
        <translation>Schreibweisen von 1 Farbe zusammengefasst ({colors})</translation>
    </message>
    <message>
        <source>spellings of {count} colors merged ({colors})</source>
        <translation>Schreibweisen von {count} Farben zusammengefasst ({colors})</translation>
    </message>
    <message>
        <source>1 job number is repeated, all its rows are kept ({names})</source>
        <translation>1 Auftragsnummer kommt mehrfach vor, alle ihre Zeilen bleiben ({names})</translation>
    </message>
    <message>
        <source>{count} job numbers are repeated, all their rows are kept ({names})</source>
        <translation>{count} Auftragsnummern kommen mehrfach vor, alle ihre Zeilen bleiben ({names})</translation>
    </message>
    <message>
        <source>1 job has no number (row {rows})</source>
        <translation>1 Auftrag hat keine Nummer (Zeile {rows})</translation>
    </message>
    <message>
        <source>{count} jobs have no number (rows {rows})</source>
        <translation>{count} Aufträge haben keine Nummer (Zeilen {rows})</translation>
    </message>
    <message>
        <source>all due dates have the time 0:00, which is the start of the day</source>
        <translation>alle Termine haben die Uhrzeit 0:00, also den Beginn des Tages</translation>
    </message>
    <message>
        <source>The header row is counted from 1; 0 means that there is none.</source>
        <translation>Die Kopfzeile wird ab 1 gezählt; 0 heißt, dass es keine gibt.</translation>
    </message>
    <message>
        <source>The decimal mark must be a point or a comma.</source>
        <translation>Das Dezimaltrennzeichen muss ein Punkt oder ein Komma sein.</translation>
    </message>
    <message>
        <source>The saved import options are damaged.</source>
        <translation>Die gespeicherten Importoptionen sind beschädigt.</translation>
    </message>
    <message>
        <source>the file has no sheets, so “{sheet}” was ignored</source>
        <translation>die Datei hat keine Blätter, daher wurde „{sheet}“ nicht beachtet</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” is empty.</source>
        <translation>Das Blatt „{sheet}“ ist leer.</translation>
    </message>
    <message>
        <source>“{file}” has no table with a temperature column and a color column.</source>
        <translation>„{file}“ hat keine Tabelle mit einer Temperatur- und einer Farbspalte.</translation>
    </message>
    <message>
        <source>sheet “{sheet}” is damaged and was skipped</source>
        <translation>das Blatt „{sheet}“ ist beschädigt und wurde übersprungen</translation>
    </message>
    <message>
        <source>read from sheet “{sheet}”</source>
        <translation>aus Blatt „{sheet}“ gelesen</translation>
    </message>
    <message>
        <source>Which sheet contains the job list? It could be: {sheets}.</source>
        <translation>Welches Blatt enthält die Auftragsliste? Infrage kommen: {sheets}.</translation>
    </message>
    <message>
        <source>No sheet has the titles “Temperature” and “Color”.</source>
        <translation>Kein Blatt hat die Überschriften „Temperatur“ und „Farbe“.</translation>
    </message>
    <message>
        <source>“{text}” can mean {one:%Y-%m-%d} or {other:%Y-%m-%d}.</source>
        <translation>„{text}“ kann der {one:%d.%m.%Y} oder der {other:%d.%m.%Y} sein.</translation>
    </message>
    <message>
        <source>“{text}” is not a date with day, month and year.</source>
        <translation>„{text}“ ist kein Datum mit Tag, Monat und Jahr.</translation>
    </message>
    <message>
        <source>“{text}” is not a duration.</source>
        <translation>„{text}“ ist keine Dauer.</translation>
    </message>
    <message>
        <source>The duration {number:g} has no unit. It may be minutes or hours.</source>
        <translation>Die Dauer {number:g} hat keine Einheit. Es können Minuten oder Stunden sein.</translation>
    </message>
    <message>
        <source>A duration must be between 0 and 1000000 minutes.</source>
        <translation>Eine Dauer muss zwischen 0 und 1000000 Minuten liegen.</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>“{text}” is not a temperature.</source>
        <translation>„{text}“ ist keine Temperatur.</translation>
    </message>
    <message>
        <source>A temperature must be between -1000000 and 1000000.</source>
        <translation>Eine Temperatur muss zwischen -1000000 und 1000000 liegen.</translation>
    </message>
    <message>
        <source>“{text}” can mean {large} or {small}.</source>
        <translation>„{text}“ kann {large} oder {small} bedeuten.</translation>
    </message>
    <message>
        <source>The formula was never calculated. Open the file in Excel and save it again.</source>
        <translation>Die Formel wurde nie berechnet. Öffnen Sie die Datei in Excel und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>The cell shows the error {error}.</source>
        <translation>Die Zelle zeigt den Fehler {error}.</translation>
    </message>
    <message>
        <source>The color is missing.</source>
        <translation>Die Farbe fehlt.</translation>
    </message>
    <message>
        <source>“{text}” is not a number from 0 to 1000000.</source>
        <translation>„{text}“ ist keine Zahl von 0 bis 1000000.</translation>
    </message>
    <message>
        <source>The temperature is missing.</source>
        <translation>Die Temperatur fehlt.</translation>
    </message>
    <message>
        <source>The cell contains the date or time {text} instead of a temperature.</source>
        <translation>Die Zelle enthält statt einer Temperatur das Datum oder die Uhrzeit {text}.</translation>
    </message>
    <message>
        <source>The cell shows 0:00, but contains a number that is formatted as a time.</source>
        <translation>Die Zelle zeigt 0:00, enthält aber eine als Uhrzeit formatierte Zahl.</translation>
    </message>
    <message>
        <source>“{text}” looks like a number that is formatted as a date.</source>
        <translation>„{text}“ sieht aus wie eine als Datum formatierte Zahl.</translation>
    </message>
    <message>
        <source>The folder “{folder}” does not exist or cannot be reached.</source>
        <translation>Den Ordner „{folder}“ gibt es nicht, oder er ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>The system reports: {error}. Save under another name or elsewhere.</source>
        <translation>Das System meldet: {error}. Speichern Sie unter anderem Namen oder an anderem Ort.</translation>
    </message>
    <message>
        <source>A folder or a device has that name. Choose another name.</source>
        <translation>Ein Ordner oder ein Gerät trägt diesen Namen. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The workbook is damaged ({cause}). Save it again in Excel first.</source>
        <translation>Die Arbeitsmappe ist beschädigt ({cause}). Speichern Sie sie zuerst erneut in Excel.</translation>
    </message>
    <message>
        <source>Excel cuts off very long texts. CalSched keeps the full text.</source>
        <translation>Excel kürzt sehr lange Texte. CalSched behält den vollständigen Text.</translation>
    </message>
    <message>
        <source>The workbook has macro sheets. Save it as .xlsm.</source>
        <translation>Die Arbeitsmappe hat Makroblätter. Speichern Sie sie als .xlsm.</translation>
    </message>
    <message>
        <source>An .xlsx file cannot hold macros, so this one has none. Save as .xlsm for them.</source>
        <translation>Eine .xlsx-Datei kann keine Makros enthalten, daher hat diese keine. Speichern Sie dafür als .xlsm.</translation>
    </message>
    <message>
        <source>Sheet “{old}” has a table, comment or picture of yours, so it is left as it is. Sheet “{new}” takes its place.</source>
        <translation>Das Blatt „{old}“ enthält eine Tabelle, einen Kommentar oder ein Bild von Ihnen und bleibt daher unverändert. Das Blatt „{new}“ tritt an seine Stelle.</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” was rewritten, without the formulas that it had.</source>
        <translation>Das Blatt „{sheet}“ wurde neu geschrieben, ohne seine bisherigen Formeln.</translation>
    </message>
    <message>
        <source>What was written does not read back as the plan. Try again, or export it as CSV.</source>
        <translation>Die geschriebene Datei stimmt nicht mit dem Plan überein. Versuchen Sie es erneut, oder exportieren Sie als CSV.</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” has lost its column “{title}”.</source>
        <translation>Dem Blatt „{sheet}“ fehlt seine Spalte „{title}“.</translation>
    </message>
    <message>
        <source>changed positions count only once the rows are sorted by them</source>
        <translation>geänderte Positionen gelten erst, wenn die Zeilen danach sortiert sind</translation>
    </message>
    <message>
        <source>“{file}” has format version {version:g}, and this CalSched reads up to version {known}. Install a newer CalSched.</source>
        <translation>„{file}“ hat die Formatversion {version:g}; dieses CalSched liest bis Version {known}. Installieren Sie ein neueres CalSched.</translation>
    </message>
    <message>
        <source>Another column already has this use.</source>
        <translation>Eine andere Spalte hat diese Verwendung bereits.</translation>
    </message>
    <message>
        <source>This row needs a line, two colors and the minutes.</source>
        <translation>Diese Zeile braucht eine Linie, zwei Farben und die Minuten.</translation>
    </message>
    <message>
        <source>The group has no name.</source>
        <translation>Die Gruppe hat keinen Namen.</translation>
    </message>
    <message>
        <source>This time needs a color to its left and above.</source>
        <translation>Diese Zeit braucht links und oben je eine Farbe.</translation>
    </message>
    <message>
        <source>The changeover needs the title of a column.</source>
        <translation>Für den Wechsel fehlt der Titel einer Spalte.</translation>
    </message>
    <message>
        <source>The changeover needs its minutes.</source>
        <translation>Für den Wechsel fehlen die Minuten.</translation>
    </message>
    <message>
        <source>The period needs a start and an end.</source>
        <translation>Der Zeitraum braucht einen Beginn und ein Ende.</translation>
    </message>
    <message>
        <source>“{text}” is not a whole number.</source>
        <translation>„{text}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>About CalSched</source>
        <translation>Über CalSched</translation>
    </message>
    <message>
        <source>Finds the best sequence for the jobs of a calender, by temperature, color and due date.

The layered graph for two colors is the method of:
{paper}

Built with Qt {qt} and PySide6 (LGPL), pyqtgraph, networkx, openpyxl, NumPy, Numba, HiGHS and calamine. CalSched makes no network connection.</source>
        <translation>Findet die beste Reihenfolge für die Aufträge eines Kalanders, nach Temperatur, Farbe und Termin.

Der Ebenengraph für zwei Farben ist das Verfahren aus:
{paper}

Erstellt mit Qt {qt} und PySide6 (LGPL), pyqtgraph, networkx, openpyxl, NumPy, Numba, HiGHS und calamine. CalSched baut keine Netzwerkverbindung auf.</translation>
    </message>
    <message>
        <source>Cleaning matrix</source>
        <translation>Reinigungsmatrix</translation>
    </message>
    <message>
        <source>{unit} per minute</source>
        <translation>{unit} pro Minute</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Minutes from the color on the left to the color on top. Plain numbers follow from the cleaning times. Type over one to make an exception; Delete takes it back.</source>
        <translation>Minuten von der Farbe links zur Farbe oben. Nicht fette Zahlen ergeben sich aus den Reinigungszeiten. Für eine Ausnahme überschreiben Sie die Zahl; Entf nimmt das zurück.</translation>
    </message>
    <message>
        <source>Paste from Excel</source>
        <translation>Aus Excel einfügen</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Alles leeren</translation>
    </message>
    <message>
        <source>These colors have no time of their own and get the flat time: {names}.</source>
        <translation>Diese Farben haben keine eigene Zeit und erhalten die pauschale Reinigungszeit: {names}.</translation>
    </message>
    <message>
        <source>The clipboard holds no cells. Copy them in Excel first.</source>
        <translation>Die Zwischenablage enthält keine Zellen. Kopieren Sie sie zuerst in Excel.</translation>
    </message>
    <message>
        <source>The copied cells do not fit. Copy them with their color names.</source>
        <translation>Die kopierten Zellen passen nicht. Kopieren Sie sie mit ihren Farbnamen.</translation>
    </message>
    <message>
        <source>The cleaning matrix names colors that no job has: {names}.</source>
        <translation>Die Reinigungsmatrix nennt Farben, die kein Auftrag hat: {names}.</translation>
    </message>
    <message>
        <source>Split into light and dark</source>
        <translation>In hell und dunkel teilen</translation>
    </message>
    <message>
        <source>No groups</source>
        <translation>Keine Gruppen</translation>
    </message>
    <message>
        <source>Colors with the same group name follow each other without cleaning, and count as one color.</source>
        <translation>Farben mit demselben Gruppennamen folgen ohne Reinigung aufeinander und zählen als eine Farbe.</translation>
    </message>
    <message>
        <source>Color groups</source>
        <translation>Farbgruppen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>light</source>
        <translation>hell</translation>
    </message>
    <message>
        <source>dark</source>
        <translation>dunkel</translation>
    </message>
    <message>
        <source>1 color could not be classified. Type its group.</source>
        <translation>1 Farbe ließ sich nicht zuordnen. Tragen Sie ihre Gruppe ein.</translation>
    </message>
    <message>
        <source>{count} colors could not be classified. Type their groups.</source>
        <translation>{count} Farben ließen sich nicht zuordnen. Tragen Sie ihre Gruppen ein.</translation>
    </message>
    <message>
        <source>Planner&apos;s guide</source>
        <translation>Anleitung</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>Time that is added when the value in a column changes from one job to the next, such as the embossing or the width. A number may take less time to fall than to rise, or more.</source>
        <translation>Zusätzliche Rüstzeit, wenn sich der Wert einer Spalte von einem Auftrag zum nächsten ändert, etwa die Prägung oder die Breite. Bei Zahlen kann das Fallen kürzer oder länger dauern als das Steigen.</translation>
    </message>
    <message>
        <source>Rates and cleaning</source>
        <translation>Raten und Reinigung</translation>
    </message>
    <message>
        <source>A line with values of its own keeps them: see Plan &gt; Lines.</source>
        <translation>Eine Linie mit eigenen Werten behält diese: siehe Plan &gt; Linien.</translation>
    </message>
    <message>
        <source>Where the machine stands now. The step to the first job counts.</source>
        <translation>Wo die Maschine jetzt steht. Der Schritt zum ersten Auftrag zählt mit.</translation>
    </message>
    <message>
        <source>Start color</source>
        <translation>Startfarbe</translation>
    </message>
    <message>
        <source>With both rates, CalSched plans for the least changeover time: heating or cooling, plus cleaning. Without them it plans for the least temperature change.</source>
        <translation>Mit beiden Raten plant CalSched auf die kürzeste Rüstzeit: Heizen oder Kühlen plus Reinigen. Ohne sie plant es auf die kleinste Temperaturänderung.</translation>
    </message>
    <message>
        <source>What the merge changed</source>
        <translation>Was der Abgleich geändert hat</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>Konflikte</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Aktualisiert</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Import options</source>
        <translation>Importoptionen</translation>
    </message>
    <message>
        <source>CalSched remembers the answers for lists with these columns.</source>
        <translation>CalSched merkt sich die Antworten für Listen mit diesen Spalten.</translation>
    </message>
    <message>
        <source>Please answer each question.</source>
        <translation>Bitte beantworten Sie jede Frage.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Most lists are solved at once. Many colors or due dates can take longer.</source>
        <translation>Die meisten Listen sind sofort gelöst. Mit vielen Farben oder Terminen kann es länger dauern.</translation>
    </message>
    <message>
        <source>Working time</source>
        <translation>Arbeitszeit</translation>
    </message>
    <message>
        <source>Start time</source>
        <translation>Startzeit</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Whole days without work, such as holidays. A part of a day is downtime.</source>
        <translation>Ganze Tage ohne Arbeit, etwa Feiertage. Ein Teil eines Tages ist ein Stillstand.</translation>
    </message>
    <message>
        <source>Work pauses during downtime, such as maintenance or a breakdown.</source>
        <translation>Während eines Stillstands ruht die Arbeit, etwa bei Wartung oder Störung.</translation>
    </message>
    <message>
        <source>Extra working time outside the working hours, also on a closed day.</source>
        <translation>Zusätzliche Arbeit außerhalb der Arbeitszeit, auch an einem Schließtag.</translation>
    </message>
    <message>
        <source>Start and working hours</source>
        <translation>Start und Arbeitszeit</translation>
    </message>
    <message>
        <source>Working hours, such as 6:00-14:00, 22:00-6:00. Work pauses outside them. With all days empty, the line runs around the clock.</source>
        <translation>Arbeitszeiten, etwa 6:00-14:00, 22:00-6:00. Außerhalb ruht die Arbeit. Sind alle Tage leer, läuft die Anlage rund um die Uhr.</translation>
    </message>
    <message>
        <source>Copy through Friday</source>
        <translation>Bis Freitag übernehmen</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Schließtage</translation>
    </message>
    <message>
        <source>CalSched ran into an unexpected error. Your files are unchanged.

The details are in {path}.</source>
        <translation>In CalSched ist ein unerwarteter Fehler aufgetreten. Ihre Dateien sind unverändert.

Die Einzelheiten stehen in {path}.</translation>
    </message>
    <message>
        <source>Copy details</source>
        <translation>Einzelheiten kopieren</translation>
    </message>
    <message>
        <source>Temperature change</source>
        <translation>Temperaturänderung</translation>
    </message>
    <message>
        <source>Color changes</source>
        <translation>Farbwechsel</translation>
    </message>
    <message>
        <source>Changeover time</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Enter rates…</source>
        <translation>Raten eingeben…</translation>
    </message>
    <message>
        <source>Heating and cooling rates give the changeover time.</source>
        <translation>Aus Heiz- und Kühlrate ergibt sich die Rüstzeit.</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>Termine halten</translation>
    </message>
    <message>
        <source>as listed: {figure}</source>
        <translation>laut Liste: {figure}</translation>
    </message>
    <message>
        <source>{name}: {own} (as listed: {listed}; sorted by color and temperature: {sorted})</source>
        <translation>{name}: {own} (laut Liste: {listed}; nach Farbe und Temperatur sortiert: {sorted})</translation>
    </message>
    <message>
        <source>baseline: {figure}</source>
        <translation>Vergleichsplan: {figure}</translation>
    </message>
    <message>
        <source>meeting the dates costs {amount}</source>
        <translation>Termintreue kostet {amount}</translation>
    </message>
    <message>
        <source>All on time</source>
        <translation>Alle pünktlich</translation>
    </message>
    <message>
        <source>No jobs to plan</source>
        <translation>Keine Aufträge</translation>
    </message>
    <message>
        <source>Not optimized</source>
        <translation>Nicht optimiert</translation>
    </message>
    <message>
        <source>see the message above</source>
        <translation>siehe die Meldung oben</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Berechne…</translation>
    </message>
    <message>
        <source>Proven best</source>
        <translation>Bewiesen optimal</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Bisher beste</translation>
    </message>
    <message>
        <source>{listed} vs. list, {sorted} vs. sorted</source>
        <translation>{listed} zur Liste, {sorted} zur Sortierung</translation>
    </message>
    <message>
        <source>1 job late</source>
        <translation>1 Auftrag zu spät</translation>
    </message>
    <message>
        <source>{count} jobs late</source>
        <translation>{count} Aufträge zu spät</translation>
    </message>
    <message>
        <source>by {time}</source>
        <translation>um {time}</translation>
    </message>
    <message>
        <source>the worst by {time}</source>
        <translation>um bis zu {time}</translation>
    </message>
    <message>
        <source>Click to show the late jobs.</source>
        <translation>Ein Klick zeigt die verspäteten Aufträge.</translation>
    </message>
    <message>
        <source>with {time} of waiting</source>
        <translation>mit {time} Wartezeit</translation>
    </message>
    <message>
        <source>no durations, so the load is not balanced</source>
        <translation>ohne Dauern kein Lastausgleich</translation>
    </message>
    <message>
        <source>{count} lines</source>
        <translation>{count} Linien</translation>
    </message>
    <message>
        <source>Click for the figures of each line.</source>
        <translation>Ein Klick zeigt die Kennzahlen jeder Linie.</translation>
    </message>
    <message>
        <source>{limit} (a suggestion)</source>
        <translation>{limit} (Vorschlag)</translation>
    </message>
    <message>
        <source>due dates were not considered</source>
        <translation>Termine nicht berücksichtigt</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Bester gefundener Plan</translation>
    </message>
    <message>
        <source>not proven</source>
        <translation>nicht bewiesen</translation>
    </message>
    <message>
        <source>Your own sequence</source>
        <translation>Ihre eigene Reihenfolge</translation>
    </message>
    <message>
        <source>Sequence kept</source>
        <translation>Reihenfolge beibehalten</translation>
    </message>
    <message>
        <source>a better sequence exists</source>
        <translation>es gibt eine bessere Reihenfolge</translation>
    </message>
    <message>
        <source>over the limit</source>
        <translation>über der Grenze</translation>
    </message>
    <message>
        <source>Changeover time (h)</source>
        <translation>Rüstzeit (h)</translation>
    </message>
    <message>
        <source>Changeover time (min)</source>
        <translation>Rüstzeit (min)</translation>
    </message>
    <message>
        <source>Lateness of all jobs together (h)</source>
        <translation>Verspätung aller Aufträge zusammen (h)</translation>
    </message>
    <message>
        <source>Lateness of all jobs together, weighted by priority (h)</source>
        <translation>Verspätung aller Aufträge zusammen, nach Priorität gewichtet (h)</translation>
    </message>
    <message>
        <source>no job late</source>
        <translation>kein Auftrag verspätet</translation>
    </message>
    <message>
        <source>The worst is {time} late</source>
        <translation>Größte Verspätung: {time}</translation>
    </message>
    <message>
        <source>1 color change</source>
        <translation>1 Farbwechsel</translation>
    </message>
    <message>
        <source>{count} color changes</source>
        <translation>{count} Farbwechsel</translation>
    </message>
    <message>
        <source>Pinned to {time}</source>
        <translation>Feste Startzeit: {time}</translation>
    </message>
    <message>
        <source>Starts {time} after its pin</source>
        <translation>Beginnt {time} nach seiner festen Startzeit</translation>
    </message>
    <message>
        <source>Due {time}</source>
        <translation>Termin: {time}</translation>
    </message>
    <message>
        <source>{time} late</source>
        <translation>{time} Verspätung</translation>
    </message>
    <message>
        <source>Changeover before job {job}: {time}</source>
        <translation>Rüsten vor Auftrag {job}: {time}</translation>
    </message>
    <message>
        <source>Job {job} is pinned to {time}.</source>
        <translation>Auftrag {job} hat die feste Startzeit {time}.</translation>
    </message>
    <message>
        <source>Job {job} cannot start before {time}.</source>
        <translation>Auftrag {job} kann nicht vor {time} beginnen.</translation>
    </message>
    <message>
        <source>The line waits for {time}</source>
        <translation>Die Linie wartet {time}</translation>
    </message>
    <message>
        <source>Click to change or remove it.</source>
        <translation>Zum Ändern oder Entfernen klicken.</translation>
    </message>
    <message>
        <source>{difference} against the best plan</source>
        <translation>{difference} gegenüber dem besten Plan</translation>
    </message>
    <message>
        <source>{difference} against the best plan found</source>
        <translation>{difference} gegenüber dem besten gefundenen Plan</translation>
    </message>
    <message>
        <source>Merge a job list</source>
        <translation>Mit einer Auftragsliste abgleichen</translation>
    </message>
    <message>
        <source>Merging…</source>
        <translation>Wird abgeglichen…</translation>
    </message>
    <message>
        <source>The list has not changed, so there is nothing to merge.</source>
        <translation>Die Liste ist unverändert, es gibt nichts abzugleichen.</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Abgleichen</translation>
    </message>
    <message>
        <source>Merged: {summary}.</source>
        <translation>Abgeglichen: {summary}.</translation>
    </message>
    <message>
        <source>Show changes</source>
        <translation>Änderungen anzeigen</translation>
    </message>
    <message>
        <source>“{name}” may have changed on disk, but it cannot be read right now.</source>
        <translation>„{name}“ wurde möglicherweise geändert, lässt sich aber gerade nicht lesen.</translation>
    </message>
    <message>
        <source>“{name}” has changed on disk.</source>
        <translation>„{name}“ wurde außerhalb von CalSched geändert.</translation>
    </message>
    <message>
        <source>Merge the changes</source>
        <translation>Änderungen abgleichen</translation>
    </message>
    <message>
        <source>Open a job list</source>
        <translation>Auftragsliste öffnen</translation>
    </message>
    <message>
        <source>This example is invented. Change what you like; Save asks for a new file.</source>
        <translation>Dieses Beispiel ist erfunden. Ändern Sie, was Sie möchten; Speichern fragt nach einer neuen Datei.</translation>
    </message>
    <message>
        <source>CalSched will ask for import options again.</source>
        <translation>CalSched fragt wieder nach den Importoptionen.</translation>
    </message>
    <message>
        <source>Opening “{name}”…</source>
        <translation>„{name}“ wird geöffnet…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Export as CSV</source>
        <translation>Als CSV exportieren</translation>
    </message>
    <message>
        <source>{name} schedule.csv</source>
        <translation>{name} Plan.csv</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <translation>Leere Vorlage speichern</translation>
    </message>
    <message>
        <source>Job list.xlsx</source>
        <translation>Auftragsliste.xlsx</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>That file is the open job list. Choose another name.</source>
        <translation>Diese Datei ist die geöffnete Auftragsliste. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Saved “{name}”.</source>
        <translation>„{name}“ gespeichert.</translation>
    </message>
    <message>
        <source>CalSched closed before your changes to “{name}” were saved. They were last backed up on {time}.</source>
        <translation>CalSched wurde beendet, bevor Ihre Änderungen an „{name}“ gespeichert waren. Letzte Sicherung: {time}.</translation>
    </message>
    <message>
        <source>CalSched closed before a new list was saved. It was last backed up on {time}.</source>
        <translation>CalSched wurde beendet, bevor eine neue Liste gespeichert war. Letzte Sicherung: {time}.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Permanently delete the unsaved plan?</source>
        <translation>Den ungespeicherten Plan endgültig löschen?</translation>
    </message>
    <message>
        <source>Unsaved changes cannot be backed up, so save often. {error}</source>
        <translation>Ungespeicherte Änderungen können nicht gesichert werden. Speichern Sie daher oft. {error}</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>“{name}” is still being saved. If you close now, CalSched offers to restore your changes the next time it starts.</source>
        <translation>„{name}“ wird noch gespeichert. Wenn Sie jetzt schließen, bietet CalSched beim nächsten Start an, Ihre Änderungen wiederherzustellen.</translation>
    </message>
    <message>
        <source>Close now</source>
        <translation>Jetzt schließen</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation>Änderungen an „{name}“ speichern?</translation>
    </message>
    <message>
        <source>Do&amp;n&apos;t save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>This copy does not include the latest changes to “{name}”.</source>
        <translation>Diese Kopie enthält nicht die letzten Änderungen an „{name}“.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save without merging</source>
        <translation>Ohne Abgleich speichern</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{hours} h</source>
        <translation>{hours} h</translation>
    </message>
    <message>
        <source>{days} days</source>
        <translation>{days} Tage</translation>
    </message>
    <message>
        <source>{weekday} {day}</source>
        <translation>{weekday} {day}.</translation>
    </message>
    <message>
        <source>Mon Tue Wed Thu Fri Sat Sun</source>
        <translation>Mo Di Mi Do Fr Sa So</translation>
    </message>
    <message>
        <source>Monday Tuesday Wednesday Thursday Friday Saturday Sunday</source>
        <translation>Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag</translation>
    </message>
    <message>
        <source>Limit of color changes</source>
        <translation>Grenze der Farbwechsel</translation>
    </message>
    <message>
        <source>&amp;Color changes: at most</source>
        <translation>&amp;Farbwechsel: höchstens</translation>
    </message>
    <message>
        <source>Set the limit of color changes</source>
        <translation>Grenze der Farbwechsel setzen</translation>
    </message>
    <message>
        <source>as needed</source>
        <translation>nach Bedarf</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>No limit: as many color changes as the best plan needs.</source>
        <translation>Keine Grenze: so viele Farbwechsel, wie der beste Plan braucht.</translation>
    </message>
    <message>
        <source>The knee of the trade-off curve, beyond which more color changes save little.</source>
        <translation>Der Knick der Kurve, ab dem weitere Farbwechsel wenig sparen.</translation>
    </message>
    <message>
        <source>but the plan has {count}</source>
        <translation>der Plan hat aber {count}</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Jobs</source>
        <translation>Auf&amp;träge</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;New list</source>
        <translation>&amp;Neue Liste</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>&amp;Beispiel öffnen</translation>
    </message>
    <message>
        <source>Two colors</source>
        <translation>Zwei Farben</translation>
    </message>
    <message>
        <source>Many colors</source>
        <translation>Viele Farben</translation>
    </message>
    <message>
        <source>A week with shop rules</source>
        <translation>Eine Woche mit Betriebsregeln</translation>
    </message>
    <message>
        <source>A full week: 100 orders</source>
        <translation>Eine ganze Woche: 100 Aufträge</translation>
    </message>
    <message>
        <source>Two lines</source>
        <translation>Zwei Linien</translation>
    </message>
    <message>
        <source>Save a blank &amp;template…</source>
        <translation>&amp;Leere Vorlage speichern…</translation>
    </message>
    <message>
        <source>&amp;Forget remembered import options</source>
        <translation>Gemerkte Importoptionen ver&amp;werfen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Merge another file…</source>
        <translation>&amp;Mit anderer Datei abgleichen…</translation>
    </message>
    <message>
        <source>&amp;Print run list…</source>
        <translation>Laufliste &amp;drucken…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Druck&amp;vorschau…</translation>
    </message>
    <message>
        <source>Save run list as P&amp;DF…</source>
        <translation>Laufliste als &amp;PDF speichern…</translation>
    </message>
    <message>
        <source>Print a da&amp;y, shift or the board…</source>
        <translation>Ta&amp;g, Schicht oder Plantafel drucken…</translation>
    </message>
    <message>
        <source>Export as &amp;CSV…</source>
        <translation>Als &amp;CSV exportieren…</translation>
    </message>
    <message>
        <source>Save p&amp;icture…</source>
        <translation>B&amp;ild speichern…</translation>
    </message>
    <message>
        <source>Save trade-off pict&amp;ure…</source>
        <translation>Bild der &amp;Abwägung speichern…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Auss&amp;chneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy with &amp;header</source>
        <translation>&amp;Mit Kopfzeile kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>Nach &amp;unten ausfüllen</translation>
    </message>
    <message>
        <source>&amp;Add a column for</source>
        <translation>Spalte hinzufügen &amp;für</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;Add job</source>
        <translation>Auftrag &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Du&amp;plicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>D&amp;elete jobs</source>
        <translation>Aufträge &amp;löschen</translation>
    </message>
    <message>
        <source>M&amp;ove</source>
        <translation>&amp;Verschieben</translation>
    </message>
    <message>
        <source>&amp;Unfreeze all</source>
        <translation>Fixier&amp;ung aufheben</translation>
    </message>
    <message>
        <source>&amp;Rush</source>
        <translation>E&amp;ilauftrag</translation>
    </message>
    <message>
        <source>&amp;Not before…</source>
        <translation>&amp;Nicht vor…</translation>
    </message>
    <message>
        <source>P&amp;in the start…</source>
        <translation>Feste &amp;Startzeit…</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Feste Startzeit aufheben</translation>
    </message>
    <message>
        <source>&amp;Why is it late?</source>
        <translation>Wa&amp;rum verspätet?</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>To the &amp;previous line</source>
        <translation>Auf die &amp;vorige Linie</translation>
    </message>
    <message>
        <source>To the &amp;next line</source>
        <translation>Auf die &amp;nächste Linie</translation>
    </message>
    <message>
        <source>Select whole &amp;block</source>
        <translation>Ganzen &amp;Block auswählen</translation>
    </message>
    <message>
        <source>Run ne&amp;xt</source>
        <translation>&amp;Als Nächstes fahren</translation>
    </message>
    <message>
        <source>Move block up</source>
        <translation>Block nach oben</translation>
    </message>
    <message>
        <source>Move block down</source>
        <translation>Block nach unten</translation>
    </message>
    <message>
        <source>&amp;Freeze up to here</source>
        <translation>Bis hier &amp;fixieren</translation>
    </message>
    <message>
        <source>&amp;Mark as done</source>
        <translation>Als &amp;erledigt markieren</translation>
    </message>
    <message>
        <source>&amp;Leave out</source>
        <translation>&amp;Auslassen</translation>
    </message>
    <message>
        <source>Pu&amp;t back</source>
        <translation>&amp;Wieder einplanen</translation>
    </message>
    <message>
        <source>&amp;Optimize</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>A&amp;nhalten</translation>
    </message>
    <message>
        <source>Meet &amp;due dates</source>
        <translation>&amp;Termine halten</translation>
    </message>
    <message>
        <source>&amp;Machine…</source>
        <translation>&amp;Maschine…</translation>
    </message>
    <message>
        <source>&amp;Working time…</source>
        <translation>&amp;Arbeitszeit…</translation>
    </message>
    <message>
        <source>&amp;Plan from now</source>
        <translation>Ab &amp;jetzt planen</translation>
    </message>
    <message>
        <source>&amp;Restore original sequence</source>
        <translation>&amp;Ursprüngliche Reihenfolge wiederherstellen</translation>
    </message>
    <message>
        <source>Use a &amp;column</source>
        <translation>Spa&amp;lte verwenden</translation>
    </message>
    <message>
        <source>Keep as &amp;baseline</source>
        <translation>Als &amp;Vergleichsplan merken</translation>
    </message>
    <message>
        <source>&amp;Forget the baseline</source>
        <translation>Vergleichsplan ver&amp;gessen</translation>
    </message>
    <message>
        <source>M&amp;ethod</source>
        <translation>Ver&amp;fahren</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Layered graph (two colors)</source>
        <translation>Ebenengraph (zwei Farben)</translation>
    </message>
    <message>
        <source>Sweep (few colors)</source>
        <translation>Durchlauf (wenige Farben)</translation>
    </message>
    <message>
        <source>Integer program</source>
        <translation>Ganzzahliges Programm</translation>
    </message>
    <message>
        <source>Show the mo&amp;ves to a better sequence</source>
        <translation>V&amp;erschiebungen der besseren Reihenfolge zeigen</translation>
    </message>
    <message>
        <source>Appl&amp;y the better sequence</source>
        <translation>&amp;Bessere Reihenfolge übernehmen</translation>
    </message>
    <message>
        <source>Apply only the small change</source>
        <translation>Nur die kleine Änderung übernehmen</translation>
    </message>
    <message>
        <source>&amp;Time limit…</source>
        <translation>&amp;Zeitlimit…</translation>
    </message>
    <message>
        <source>&amp;Blocks</source>
        <translation>&amp;Blöcke</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>&amp;Sort by this column</source>
        <translation>Nach dieser Spalte &amp;sortieren</translation>
    </message>
    <message>
        <source>B&amp;oard</source>
        <translation>Pl&amp;antafel</translation>
    </message>
    <message>
        <source>Layered &amp;graph or color lanes</source>
        <translation>Ebenen&amp;graph oder Farbspuren</translation>
    </message>
    <message>
        <source>&amp;Trade-off</source>
        <translation>Ab&amp;wägung</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Temperature &amp;unit</source>
        <translation>&amp;Temperatureinheit</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>Planner&apos;s &amp;guide</source>
        <translation>&amp;Anleitung</translation>
    </message>
    <message>
        <source>&amp;About CalSched</source>
        <translation>Über &amp;CalSched</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>&amp;Undo: {step}</source>
        <translation>&amp;Rückgängig: {step}</translation>
    </message>
    <message>
        <source>&amp;Redo: {step}</source>
        <translation>&amp;Wiederholen: {step}</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>That did not work, because of an unexpected error: {error}</source>
        <translation>Das ging wegen eines unerwarteten Fehlers nicht: {error}</translation>
    </message>
    <message>
        <source>This sequence is already proven best.</source>
        <translation>Diese Reihenfolge ist bereits nachweislich die beste.</translation>
    </message>
    <message>
        <source>Take a plan from the trade-off</source>
        <translation>Plan aus der Abwägung übernehmen</translation>
    </message>
    <message>
        <source>The plan now starts at {time}.</source>
        <translation>Der Plan beginnt jetzt am {time}.</translation>
    </message>
    <message>
        <source>Plan from now</source>
        <translation>Ab jetzt planen</translation>
    </message>
    <message>
        <source>Stop meeting due dates</source>
        <translation>Termine nicht mehr halten</translation>
    </message>
    <message>
        <source>Choose the method</source>
        <translation>Verfahren wählen</translation>
    </message>
    <message>
        <source>Line is dow&amp;n…</source>
        <translation>Linie &amp;steht…</translation>
    </message>
    <message>
        <source>L&amp;ines…</source>
        <translation>L&amp;inien…</translation>
    </message>
    <message>
        <source>Plant set-&amp;up…</source>
        <translation>&amp;Werkseinrichtung…</translation>
    </message>
    <message>
        <source>T&amp;ake set-up from a saved plan…</source>
        <translation>Werkseinrichtung aus gespeichertem &amp;Plan…</translation>
    </message>
    <message>
        <source>Change the machine</source>
        <translation>Maschine ändern</translation>
    </message>
    <message>
        <source>Change the working time</source>
        <translation>Arbeitszeit ändern</translation>
    </message>
    <message>
        <source>When does the plan start?</source>
        <translation>Wann beginnt der Plan?</translation>
    </message>
    <message>
        <source>Change the start time</source>
        <translation>Startzeit ändern</translation>
    </message>
    <message>
        <source>Downtime counts only with a start time.</source>
        <translation>Ein Stillstand zählt nur mit einer Startzeit.</translation>
    </message>
    <message>
        <source>Set start time…</source>
        <translation>Startzeit festlegen…</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Line is down</source>
        <translation>Linie steht</translation>
    </message>
    <message>
        <source>Add downtime</source>
        <translation>Stillstand eintragen</translation>
    </message>
    <message>
        <source>Change the lines</source>
        <translation>Linien ändern</translation>
    </message>
    <message>
        <source>Change the time limit</source>
        <translation>Zeitlimit ändern</translation>
    </message>
    <message>
        <source>Take set-up from a saved plan</source>
        <translation>Werkseinrichtung aus gespeichertem Plan übernehmen</translation>
    </message>
    <message>
        <source>Change the set-up</source>
        <translation>Werkseinrichtung ändern</translation>
    </message>
    <message>
        <source>“{file}” has no rates, cleaning times, working hours or lines.</source>
        <translation>„{file}“ enthält keine Raten, Reinigungszeiten, Arbeitszeiten oder Linien.</translation>
    </message>
    <message>
        <source>This list uses the plant set-up from “{name}”.</source>
        <translation>Diese Liste verwendet die Werkseinrichtung aus „{name}“.</translation>
    </message>
    <message>
        <source>It is planned on {lines}.</source>
        <translation>Sie wird auf {lines} geplant.</translation>
    </message>
    <message>
        <source>Switch…</source>
        <translation>Wechseln…</translation>
    </message>
    <message>
        <source>Drop set-up</source>
        <translation>Nicht verwenden</translation>
    </message>
    <message>
        <source>Read a table of lines</source>
        <translation>Tabelle der Linien einlesen</translation>
    </message>
    <message>
        <source>Allow {count}</source>
        <translation>{count} erlauben</translation>
    </message>
    <message>
        <source>Use the automatic method</source>
        <translation>Automatisches Verfahren verwenden</translation>
    </message>
    <message>
        <source>Views of the schedule</source>
        <translation>Ansichten des Plans</translation>
    </message>
    <message>
        <source>There is no trade-off to show for this plan.</source>
        <translation>Bei diesem Plan gibt es nichts abzuwägen.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Layered graph</source>
        <translation>Ebenengraph</translation>
    </message>
    <message>
        <source>Graph on light and dark</source>
        <translation>Graph für hell und dunkel</translation>
    </message>
    <message>
        <source>The layered graph needs two colors. This shows it with each color counted as light or dark. Your plan stays as it is.</source>
        <translation>Der Ebenengraph braucht zwei Farben. Hier zählt jede Farbe als hell oder dunkel. Ihr Plan bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>Color lanes</source>
        <translation>Farbspuren</translation>
    </message>
    <message>
        <source>Not your plan: the least temperature change if only light and dark counted, without dates or other rules.</source>
        <translation>Nicht Ihr Plan: die geringste Temperaturänderung, wenn nur hell und dunkel zählten, ohne Termine und andere Regeln.</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>Temperature change so far ({unit})</source>
        <translation>Temperaturänderung bis hier ({unit})</translation>
    </message>
    <message>
        <source>Temperature ({unit})</source>
        <translation>Temperatur ({unit})</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Vergleichsplan</translation>
    </message>
    <message>
        <source>Baseline: {figures}</source>
        <translation>Vergleichsplan: {figures}</translation>
    </message>
    <message>
        <source>This picture cannot be drawn.</source>
        <translation>Dieses Bild lässt sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>Temperature change ({unit})</source>
        <translation>Temperaturänderung ({unit})</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Your sequence</source>
        <translation>Ihre Reihenfolge</translation>
    </message>
    <message>
        <source>Temperature change: {degrees}</source>
        <translation>Temperaturänderung: {degrees}</translation>
    </message>
    <message>
        <source>Click to take this plan.</source>
        <translation>Ein Klick übernimmt diesen Plan.</translation>
    </message>
    <message>
        <source>Changeover time: {time}</source>
        <translation>Rüstzeit: {time}</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Laut Liste</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>Every path between s and t is a plan. Yours cools, so it runs from t back to s.</source>
        <translation>Jeder Weg zwischen s und t ist ein Plan. Ihrer kühlt ab und läuft daher von t zurück nach s.</translation>
    </message>
    <message>
        <source>Every path from s to t is a plan. Point at the path to see each step.</source>
        <translation>Jeder Weg von s nach t ist ein Plan. Zeigen Sie auf den Weg, um jeden Schritt zu sehen.</translation>
    </message>
    <message>
        <source>Layer {number}</source>
        <translation>Ebene {number}</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Card: an inner block</source>
        <translation>Karte: ein innerer Block</translation>
    </message>
    <message>
        <source>Strip: the first or last block</source>
        <translation>Streifen: erster oder letzter Block</translation>
    </message>
    <message>
        <source>End with job {job}</source>
        <translation>Ende mit Auftrag {job}</translation>
    </message>
    <message>
        <source>Temperature change in all: {degrees}</source>
        <translation>Temperaturänderung insgesamt: {degrees}</translation>
    </message>
    <message>
        <source>Not on this plan&apos;s path</source>
        <translation>Nicht auf dem Weg dieses Plans</translation>
    </message>
    <message>
        <source>On to {point}: {degrees} more</source>
        <translation>Weiter zu {point}: {degrees} mehr</translation>
    </message>
    <message>
        <source>Jobs: {jobs}. Blocks: {blocks}.</source>
        <translation>Aufträge: {jobs}. Blöcke: {blocks}.</translation>
    </message>
    <message>
        <source>Position {position}, in block {block} of {blocks}</source>
        <translation>Position {position}, in Block {block} von {blocks}</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Then 1 more job like it: {names}</source>
        <translation>Dann 1 weiterer gleicher Auftrag: {names}</translation>
    </message>
    <message>
        <source>Then {count} more jobs like it: {names}</source>
        <translation>Dann {count} weitere gleiche Aufträge: {names}</translation>
    </message>
    <message>
        <source>Heat by {degrees}</source>
        <translation>Um {degrees} heizen</translation>
    </message>
    <message>
        <source>Cool by {degrees}</source>
        <translation>Um {degrees} kühlen</translation>
    </message>
    <message>
        <source>Color change: {before} → {after}</source>
        <translation>Farbwechsel: {before} → {after}</translation>
    </message>
    <message>
        <source>Change of {column}</source>
        <translation>Wechsel bei {column}</translation>
    </message>
    <message>
        <source>No changeover</source>
        <translation>Kein Rüsten</translation>
    </message>
    <message>
        <source>Start with job {job}</source>
        <translation>Beginn mit Auftrag {job}</translation>
    </message>
    <message>
        <source>From job {before} to job {job}</source>
        <translation>Von Auftrag {before} zu Auftrag {job}</translation>
    </message>
    <message>
        <source>Block {block}: {color}</source>
        <translation>Block {block}: {color}</translation>
    </message>
    <message>
        <source>1 job</source>
        <translation>1 Auftrag</translation>
    </message>
    <message>
        <source>{count} jobs</source>
        <translation>{count} Aufträge</translation>
    </message>
    <message>
        <source>The line at the start</source>
        <translation>Die Linie zu Beginn</translation>
    </message>
    <message>
        <source>Would move</source>
        <translation>Würde verschoben</translation>
    </message>
    <message>
        <source>Several jobs</source>
        <translation>Mehrere Aufträge</translation>
    </message>
    <message>
        <source>Start state</source>
        <translation>Anfangszustand</translation>
    </message>
    <message>
        <source>One lane per color. Each bar is a block, and each arrow leads to the next.</source>
        <translation>Eine Spur je Farbe. Jeder Balken ist ein Block, und jeder Pfeil führt zum nächsten.</translation>
    </message>
    <message>
        <source>The layered graph cannot show this sequence, so each color has a lane instead.</source>
        <translation>Der Ebenengraph kann diese Reihenfolge nicht zeigen. Daher hat jede Farbe eine Spur.</translation>
    </message>
    <message>
        <source>Color change</source>
        <translation>Farbwechsel</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit to window</source>
        <translation>Ins Fenster einpassen</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>There are no jobs to show.</source>
        <translation>Es gibt keine Aufträge zu zeigen.</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>Rüsten</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zu spät</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Keine Änderung</translation>
    </message>
    <message>
        <source>Move {job} to the end</source>
        <translation>{job} ans Ende verschieben</translation>
    </message>
    <message>
        <source>Move {count} jobs to the end</source>
        <translation>{count} Aufträge ans Ende verschieben</translation>
    </message>
    <message>
        <source>Move {job} before {other}</source>
        <translation>{job} vor {other} verschieben</translation>
    </message>
    <message>
        <source>Move {count} jobs before {other}</source>
        <translation>{count} Aufträge vor {other} verschieben</translation>
    </message>
    <message>
        <source>Starts {time}</source>
        <translation>Beginn: {time}</translation>
    </message>
    <message>
        <source>Finish: {time}</source>
        <translation>Planende: {time}</translation>
    </message>
    <message>
        <source>Color changes: {before} → {after}</source>
        <translation>Farbwechsel: {before} → {after}</translation>
    </message>
    <message>
        <source>Late jobs: {before} → {after}</source>
        <translation>Verspätete Aufträge: {before} → {after}</translation>
    </message>
    <message>
        <source>Missed pins: {before} → {after}</source>
        <translation>Verfehlte feste Startzeiten: {before} → {after}</translation>
    </message>
    <message>
        <source>That is above the limit of {count}.</source>
        <translation>Das liegt über der Grenze von {count}.</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>Print a part of the plan</source>
        <translation>Teil des Plans drucken</translation>
    </message>
    <message>
        <source>Run list</source>
        <translation>Laufliste</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Alle Tage</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken…</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Vorschau…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Als PDF speichern…</translation>
    </message>
    <message>
        <source>Whole day</source>
        <translation>Ganzer Tag</translation>
    </message>
    <message>
        <source>No printer is installed. You can save a PDF and print it elsewhere.</source>
        <translation>Es ist kein Drucker installiert. Sie können eine PDF-Datei speichern und sie anderswo drucken.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The printout ends on page {count}.</source>
        <translation>Der Ausdruck endet auf Seite {count}.</translation>
    </message>
    <message>
        <source>Page {number} · The preview shows the first {shown} pages; all are printed</source>
        <translation>Seite {number} · Die Vorschau zeigt die ersten {shown} Seiten; gedruckt werden alle</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>The PDF cannot be written, because no font is installed.</source>
        <translation>Das PDF lässt sich nicht schreiben, weil keine Schrift installiert ist.</translation>
    </message>
    <message>
        <source>“{name}” cannot be saved, because the folder “{folder}” does not exist.</source>
        <translation>„{name}“ lässt sich nicht speichern, weil es den Ordner „{folder}“ nicht gibt.</translation>
    </message>
    <message>
        <source>“{name}” cannot be saved ({cause}). Close it if another program has it open, or choose another place.</source>
        <translation>„{name}“ lässt sich nicht speichern ({cause}). Schließen Sie die Datei, falls ein anderes Programm sie geöffnet hat, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>Before the job</source>
        <translation>Vor dem Auftrag</translation>
    </message>
    <message>
        <source>No job runs then.</source>
        <translation>In dieser Zeit läuft kein Auftrag.</translation>
    </message>
    <message>
        <source>Printed {date}</source>
        <translation>Gedruckt am {date}</translation>
    </message>
    <message>
        <source>wait {time}</source>
        <translation>{time} warten</translation>
    </message>
    <message>
        <source>heat</source>
        <translation>heizen</translation>
    </message>
    <message>
        <source>cool</source>
        <translation>kühlen</translation>
    </message>
    <message>
        <source>heat to {temperature}</source>
        <translation>auf {temperature} heizen</translation>
    </message>
    <message>
        <source>cool to {temperature}</source>
        <translation>auf {temperature} kühlen</translation>
    </message>
    <message>
        <source>set to {temperature}</source>
        <translation>auf {temperature} einstellen</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>reinigen</translation>
    </message>
    <message>
        <source>clean: {before} → {after}</source>
        <translation>reinigen: {before} → {after}</translation>
    </message>
    <message>
        <source>No. {place} is still running, until {time}</source>
        <translation>Nr. {place} läuft noch, bis {time}</translation>
    </message>
    <message>
        <source>Shift {hours}</source>
        <translation>Schicht {hours}</translation>
    </message>
    <message>
        <source>From {start} to {end}</source>
        <translation>Von {start} bis {end}</translation>
    </message>
    <message>
        <source>1 job is late</source>
        <translation>1 Auftrag ist zu spät</translation>
    </message>
    <message>
        <source>{count} jobs are late</source>
        <translation>{count} Aufträge sind zu spät</translation>
    </message>
    <message>
        <source>1 job done</source>
        <translation>1 Auftrag erledigt</translation>
    </message>
    <message>
        <source>{count} jobs done</source>
        <translation>{count} Aufträge erledigt</translation>
    </message>
    <message>
        <source>1 job left out</source>
        <translation>1 Auftrag ausgelassen</translation>
    </message>
    <message>
        <source>{count} jobs left out</source>
        <translation>{count} Aufträge ausgelassen</translation>
    </message>
    <message>
        <source>1 row with an error</source>
        <translation>1 fehlerhafte Zeile</translation>
    </message>
    <message>
        <source>{count} rows with errors</source>
        <translation>{count} fehlerhafte Zeilen</translation>
    </message>
    <message>
        <source>Not on this list: {rows}</source>
        <translation>Nicht auf dieser Liste: {rows}</translation>
    </message>
    <message>
        <source>Temp.</source>
        <translation>Temp.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>1 color</source>
        <translation>1 Farbe</translation>
    </message>
    <message>
        <source>{count} colors</source>
        <translation>{count} Farben</translation>
    </message>
    <message>
        <source>{count} frozen</source>
        <translation>{count} fixiert</translation>
    </message>
    <message>
        <source>{count} done</source>
        <translation>{count} erledigt</translation>
    </message>
    <message>
        <source>{count} left out</source>
        <translation>{count} ausgelassen</translation>
    </message>
    <message>
        <source>machine at {state}</source>
        <translation>Maschine bei {state}</translation>
    </message>
    <message>
        <source>{line} at {state}</source>
        <translation>{line} bei {state}</translation>
    </message>
    <message>
        <source>sheet “{sheet}”</source>
        <translation>Blatt „{sheet}“</translation>
    </message>
    <message>
        <source>Move 1 job</source>
        <translation>1 Auftrag verschieben</translation>
    </message>
    <message>
        <source>Move {count} jobs</source>
        <translation>{count} Aufträge verschieben</translation>
    </message>
    <message>
        <source>Run next</source>
        <translation>Als Nächstes fahren</translation>
    </message>
    <message>
        <source>The start temperature, color and time and the limit are not reset. To reset those too, use Undo instead.</source>
        <translation>Starttemperatur, Startfarbe, Startzeit und Grenze werden nicht zurückgesetzt. Verwenden Sie dafür stattdessen „Rückgängig“.</translation>
    </message>
    <message>
        <source>Restore original sequence</source>
        <translation>Ursprüngliche Reihenfolge wiederherstellen</translation>
    </message>
    <message>
        <source>Jobs can be moved only while the sequence is shown.</source>
        <translation>Aufträge lassen sich nur verschieben, solange die Reihenfolge angezeigt wird.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <translation>Fixierung aufheben</translation>
    </message>
    <message>
        <source>No rush</source>
        <translation>Kein Eilauftrag</translation>
    </message>
    <message>
        <source>When did job {job} end?</source>
        <translation>Wann war Auftrag {job} fertig?</translation>
    </message>
    <message>
        <source>Mark as done</source>
        <translation>Als erledigt markieren</translation>
    </message>
    <message>
        <source>Color changes that are done come off the limit.</source>
        <translation>Erledigte Farbwechsel gehen von der Grenze ab.</translation>
    </message>
    <message>
        <source>Job {job} is {time} late.</source>
        <translation>Auftrag {job} ist um {time} verspätet.</translation>
    </message>
    <message>
        <source>No selected job is late.</source>
        <translation>Kein ausgewählter Auftrag ist verspätet.</translation>
    </message>
    <message>
        <source>That needs a start time for the plan.</source>
        <translation>Dafür braucht der Plan eine Startzeit.</translation>
    </message>
    <message>
        <source>No selected job is in the schedule.</source>
        <translation>Kein ausgewählter Auftrag ist eingeplant.</translation>
    </message>
    <message>
        <source>Rush: {names}.</source>
        <translation>Eilauftrag: {names}.</translation>
    </message>
    <message>
        <source>It had no due date, and is now due at {time}, the earliest possible.</source>
        <translation>Er hatte keinen Termin und erhält den frühestmöglichen: {time}.</translation>
    </message>
    <message>
        <source>{count} jobs had no due date, and are now due as early as possible.</source>
        <translation>{count} Aufträge hatten keinen Termin und erhalten den frühestmöglichen.</translation>
    </message>
    <message>
        <source>“Meet due dates” is now on.</source>
        <translation>„Termine halten“ ist jetzt eingeschaltet.</translation>
    </message>
    <message>
        <source>It is on time already, and its due date now comes first.</source>
        <translation>Er ist bereits pünktlich, und sein Termin hat jetzt Vorrang.</translation>
    </message>
    <message>
        <source>Run it next</source>
        <translation>Als Nächstes fahren</translation>
    </message>
    <message>
        <source>Rush</source>
        <translation>Eilauftrag</translation>
    </message>
    <message>
        <source>Earliest start of {names}</source>
        <translation>Frühester Start von {names}</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Nicht vor</translation>
    </message>
    <message>
        <source>Job {job} starts at</source>
        <translation>Auftrag {job} beginnt am</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Feste Startzeit</translation>
    </message>
    <message>
        <source>No column for priority, earliest start or line</source>
        <translation>Keine Spalte für Priorität, frühesten Start oder Linie</translation>
    </message>
    <message>
        <source>Leave out struck-through rows</source>
        <translation>Durchgestrichene auslassen</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Jobs with errors in the column “{title}” are not planned.</source>
        <translation>Aufträge mit Fehlern in der Spalte „{title}“ werden nicht eingeplant.</translation>
    </message>
    <message>
        <source>Go on without “{title}”</source>
        <translation>Ohne „{title}“ fortfahren</translation>
    </message>
    <message>
        <source>The column “{title}” is not used as “{role}” yet.</source>
        <translation>Die Spalte „{title}“ wird noch nicht als „{role}“ verwendet.</translation>
    </message>
    <message>
        <source>The column “{title}” is not used yet.</source>
        <translation>Die Spalte „{title}“ wird noch nicht verwendet.</translation>
    </message>
    <message>
        <source>Use “{title}”</source>
        <translation>„{title}“ verwenden</translation>
    </message>
    <message>
        <source>Use the lines</source>
        <translation>Linien verwenden</translation>
    </message>
    <message>
        <source>The column “{title}” names the lines {lines}.</source>
        <translation>Die Spalte „{title}“ nennt die Linien {lines}.</translation>
    </message>
    <message>
        <source>Plan all lines</source>
        <translation>Alle Linien planen</translation>
    </message>
    <message>
        <source>Plan only</source>
        <translation>Nur eine planen</translation>
    </message>
    <message>
        <source>Use a column</source>
        <translation>Spalte verwenden</translation>
    </message>
    <message>
        <source>Go on without a column</source>
        <translation>Ohne eine Spalte fortfahren</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Wieder einplanen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Edit {column}</source>
        <translation>{column} bearbeiten</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Add job</source>
        <translation>Auftrag hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate 1 job</source>
        <translation>1 Auftrag duplizieren</translation>
    </message>
    <message>
        <source>Duplicate {count} jobs</source>
        <translation>{count} Aufträge duplizieren</translation>
    </message>
    <message>
        <source>Delete 1 job</source>
        <translation>1 Auftrag löschen</translation>
    </message>
    <message>
        <source>Delete {count} jobs</source>
        <translation>{count} Aufträge löschen</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
    <message>
        <source>Drag to move. Double-click to select the block.</source>
        <translation>Ziehen verschiebt. Ein Doppelklick wählt den Block.</translation>
    </message>
    <message>
        <source>Not planned: the marked cells contain errors.</source>
        <translation>Nicht eingeplant: Die markierten Zellen enthalten Fehler.</translation>
    </message>
    <message>
        <source>Not planned: it runs on a line that is not part of this plan.</source>
        <translation>Nicht eingeplant: Der Auftrag läuft auf einer Linie, die nicht zu diesem Plan gehört.</translation>
    </message>
    <message>
        <source>Frozen: optimizing does not move it.</source>
        <translation>Fixiert: Optimieren verschiebt ihn nicht.</translation>
    </message>
    <message>
        <source>Left out of the plan.</source>
        <translation>Aus dem Plan ausgelassen.</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Erledigt.</translation>
    </message>
    <message>
        <source>Rush: its lateness counts {weight} times.</source>
        <translation>Eilauftrag: Seine Verspätung zählt {weight}-fach.</translation>
    </message>
    <message>
        <source>Pinned to {time}, but it cannot start then.</source>
        <translation>Die feste Startzeit {time} lässt sich nicht einhalten.</translation>
    </message>
    <message>
        <source>Pinned to {time}.</source>
        <translation>Feste Startzeit: {time}.</translation>
    </message>
    <message>
        <source>The line waits {time} before this job.</source>
        <translation>Wartezeit vor diesem Auftrag: {time}.</translation>
    </message>
    <message>
        <source>New job</source>
        <translation>Neuer Auftrag</translation>
    </message>
    <message>
        <source>Late by {time}.</source>
        <translation>Verspätung: {time}.</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Search jobs</source>
        <translation>Aufträge suchen</translation>
    </message>
    <message>
        <source>Show sequence</source>
        <translation>Reihenfolge zeigen</translation>
    </message>
    <message>
        <source>Cells with errors</source>
        <translation>Zellen mit Fehlern</translation>
    </message>
    <message>
        <source>Show se&amp;quence</source>
        <translation>&amp;Reihenfolge zeigen</translation>
    </message>
    <message>
        <source>Show late &amp;jobs</source>
        <translation>&amp;Verspätete Aufträge zeigen</translation>
    </message>
    <message>
        <source>Show all jobs</source>
        <translation>Alle Aufträge zeigen</translation>
    </message>
    <message>
        <source>Late jobs only</source>
        <translation>Nur verspätete Aufträge</translation>
    </message>
    <message>
        <source>1 cell contains an error. Its job is not planned:</source>
        <translation>1 Zelle enthält einen Fehler. Ihr Auftrag wird nicht eingeplant:</translation>
    </message>
    <message>
        <source>{count} cells contain errors. Their jobs are not planned:</source>
        <translation>{count} Zellen enthalten Fehler. Ihre Aufträge werden nicht eingeplant:</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Select the new place and paste. Esc cancels.</source>
        <translation>Wählen Sie die neue Stelle und fügen Sie ein. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The copied cells do not fit here: there are too few columns.</source>
        <translation>Die kopierten Zellen passen hier nicht: Es gibt zu wenige Spalten.</translation>
    </message>
    <message>
        <source>CalSched computes this column, so nothing can be pasted into it.</source>
        <translation>Diese Spalte wird berechnet. Hier lässt sich nichts einfügen.</translation>
    </message>
    <message>
        <source>The paste overwrote cells of 1 job: {names}.</source>
        <translation>Beim Einfügen wurden Zellen von 1 Auftrag überschrieben: {names}.</translation>
    </message>
    <message>
        <source>The paste overwrote cells of {count} jobs: {names}.</source>
        <translation>Beim Einfügen wurden Zellen von {count} Aufträgen überschrieben: {names}.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>1 of the pasted job numbers is in the plan already.</source>
        <translation>1 der eingefügten Auftragsnummern steht schon im Plan.</translation>
    </message>
    <message>
        <source>{count} of the pasted job numbers are in the plan already.</source>
        <translation>{count} der eingefügten Auftragsnummern stehen schon im Plan.</translation>
    </message>
    <message>
        <source>Merge as the new list</source>
        <translation>Als neue Liste abgleichen</translation>
    </message>
    <message>
        <source>Add as more jobs</source>
        <translation>Als weitere Aufträge hinzufügen</translation>
    </message>
    <message>
        <source>Drop your Excel job list here</source>
        <translation>Ziehen Sie Ihre Excel-Auftragsliste hierher</translation>
    </message>
    <message>
        <source>CalSched needs a temperature and a color for each job.
It finds the sequence with the least temperature change for the color changes that you allow.</source>
        <translation>CalSched braucht für jeden Auftrag eine Temperatur und eine Farbe.
Es findet die Reihenfolge mit der kleinsten Temperaturänderung für die erlaubten Farbwechsel.</translation>
    </message>
    <message>
        <source>The language changes the next time that CalSched starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von CalSched.</translation>
    </message>
    <message>
        <source>Open a workbook…</source>
        <translation>Arbeitsmappe öffnen…</translation>
    </message>
    <message>
        <source>Type a new list</source>
        <translation>Neue Liste eingeben</translation>
    </message>
    <message>
        <source>Try the example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>New list</source>
        <translation>Neue Liste</translation>
    </message>
    <message>
        <source>The color groups name colors that no job has: {names}.</source>
        <translation>Die Farbgruppen nennen Farben, die kein Auftrag hat: {names}.</translation>
    </message>
    <message>
        <source>These colors are neither light nor dark yet, so each counts alone: {names}.</source>
        <translation>Diese Farben sind noch weder hell noch dunkel und zählen daher einzeln: {names}.</translation>
    </message>
    <message>
        <source>No job has the start color “{color}”, so the first job needs a color change.</source>
        <translation>Kein Auftrag hat die Startfarbe „{color}“, daher braucht der erste Auftrag einen Farbwechsel.</translation>
    </message>
    <message>
        <source>The list has no column “{column}”, so its changeover does not count.</source>
        <translation>Die Liste hat keine Spalte „{column}“, daher zählt deren Rüstzeit nicht.</translation>
    </message>
    <message>
        <source>There is no line “{line}”, so its downtime and overtime do not count.</source>
        <translation>Es gibt keine Linie „{line}“, daher zählen deren Stillstände und Überstunden nicht.</translation>
    </message>
    <message>
        <source>The list names lines, but none are set up, so all jobs run on one line.</source>
        <translation>Die Liste nennt Linien, aber es sind keine eingerichtet. Alle Aufträge laufen daher auf einer Linie.</translation>
    </message>
    <message>
        <source>1 color has no cleaning time of its own and gets the flat time: {names}.</source>
        <translation>1 Farbe hat keine eigene Reinigungszeit und erhält die Pauschalzeit: {names}.</translation>
    </message>
    <message>
        <source>{count} colors have no cleaning time of their own and get the flat time: {names}.</source>
        <translation>{count} Farben haben keine eigene Reinigungszeit und erhalten die Pauschalzeit: {names}.</translation>
    </message>
    <message>
        <source>Color changes without a cleaning time count as 0 minutes.</source>
        <translation>Farbwechsel ohne Reinigungszeit zählen als 0 Minuten.</translation>
    </message>
    <message>
        <source>The jobs have no durations, so the load cannot be balanced between the lines.</source>
        <translation>Die Aufträge haben keine Dauer, daher lässt sich die Auslastung der Linien nicht ausgleichen.</translation>
    </message>
    <message>
        <source>Working hours, closed days and downtime count only with a start time.</source>
        <translation>Arbeitszeiten, Schließtage und Stillstände zählen nur mit einer Startzeit.</translation>
    </message>
    <message>
        <source>Earliest starts and pins count only with a start time.</source>
        <translation>Früheste Starts und feste Startzeiten zählen nur, wenn der Plan eine Startzeit hat.</translation>
    </message>
    <message>
        <source>Without heating and cooling rates, changeovers take no time on the clock.</source>
        <translation>Ohne Heiz- und Kühlrate nimmt das Rüsten im Zeitplan keine Zeit in Anspruch.</translation>
    </message>
    <message>
        <source>No job has a due date. A column titled “Due” would give them one.</source>
        <translation>Kein Auftrag hat einen Termin. Eine Spalte „Termin“ würde ihnen einen geben.</translation>
    </message>
    <message>
        <source>1 job has no duration and takes no time on the clock.</source>
        <translation>1 Auftrag hat keine Dauer und braucht im Zeitplan keine Zeit.</translation>
    </message>
    <message>
        <source>{count} jobs have no duration and take no time on the clock.</source>
        <translation>{count} Aufträge haben keine Dauer und brauchen im Zeitplan keine Zeit.</translation>
    </message>
    <message>
        <source>A shift must start on a weekday, between 0:00 and 23:59.</source>
        <translation>Eine Schicht muss an einem Wochentag zwischen 0:00 und 23:59 beginnen.</translation>
    </message>
    <message>
        <source>A shift must end after it starts, and within 24 hours.</source>
        <translation>Eine Schicht muss nach ihrem Beginn und innerhalb von 24 Stunden enden.</translation>
    </message>
    <message>
        <source>The end must be after the start.</source>
        <translation>Das Ende muss nach dem Beginn liegen.</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Arbeitszeiten</translation>
    </message>
    <message>
        <source>none: around the clock</source>
        <translation>ohne Angabe: rund um die Uhr</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>work pauses meanwhile</source>
        <translation>die Arbeit ruht so lange</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Überstunden</translation>
    </message>
    <message>
        <source>work outside the working hours</source>
        <translation>Arbeit außerhalb der Arbeitszeiten</translation>
    </message>
    <message>
        <source>Start temperature</source>
        <translation>Starttemperatur</translation>
    </message>
    <message>
        <source>the color that ran last</source>
        <translation>die zuletzt gefahrene Farbe</translation>
    </message>
    <message>
        <source>gives each job a start and an end</source>
        <translation>gibt jedem Auftrag Beginn und Ende</translation>
    </message>
    <message>
        <source>The start time must lie between the years 1900 and 9000.</source>
        <translation>Die Startzeit muss zwischen den Jahren 1900 und 9000 liegen.</translation>
    </message>
    <message>
        <source>No schedule has at most 1 color change. The least that works is {least}.</source>
        <translation>Kein Plan kommt mit höchstens 1 Farbwechsel aus. Das Minimum ist {least}.</translation>
    </message>
    <message>
        <source>No schedule has at most {count} color changes. The least that works is {least}.</source>
        <translation>Kein Plan kommt mit höchstens {count} Farbwechseln aus. Das Minimum ist {least}.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>The start temperature must be a number between -1000000 and 1000000.</source>
        <translation>Die Starttemperatur muss eine Zahl zwischen -1000000 und 1000000 sein.</translation>
    </message>
    <message>
        <source>Heating rate</source>
        <translation>Heizrate</translation>
    </message>
    <message>
        <source>Cooling rate</source>
        <translation>Kühlrate</translation>
    </message>
    <message>
        <source>Cleaning time</source>
        <translation>Reinigungszeit</translation>
    </message>
    <message>
        <source>for each color change that has no other time</source>
        <translation>für jeden Farbwechsel ohne eigene Zeit</translation>
    </message>
    <message>
        <source>Cleaning to a lighter color</source>
        <translation>Reinigung zu einer helleren Farbe</translation>
    </message>
    <message>
        <source>Cleaning to a darker color</source>
        <translation>Reinigung zu einer dunkleren Farbe</translation>
    </message>
    <message>
        <source>minutes from (rows) to (columns)</source>
        <translation>Minuten von (Zeilen) nach (Spalten)</translation>
    </message>
    <message>
        <source>colors that need no cleaning between them</source>
        <translation>Farben, zwischen denen nicht gereinigt wird</translation>
    </message>
    <message>
        <source>Other changeovers</source>
        <translation>Weitere Rüstzeiten</translation>
    </message>
    <message>
        <source>minutes when a column&apos;s value changes; for numbers, when it rises / falls</source>
        <translation>Minuten, wenn sich der Wert einer Spalte ändert; bei Zahlen: wenn er steigt / fällt</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>a job&apos;s duration is divided by it</source>
        <translation>die Dauer eines Auftrags wird dadurch geteilt</translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation>Niedrigste Temperatur</translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation>Höchste Temperatur</translation>
    </message>
    <message>
        <source>The heating and cooling rates must be at least 0.001 degrees per minute.</source>
        <translation>Heiz- und Kühlrate müssen mindestens 0,001 Grad pro Minute betragen.</translation>
    </message>
    <message>
        <source>A cleaning time must be between 0 and 1000000 minutes.</source>
        <translation>Eine Reinigungszeit muss zwischen 0 und 1000000 Minuten liegen.</translation>
    </message>
    <message>
        <source>The speed must be between 0.001 and 1000.</source>
        <translation>Die Geschwindigkeit muss zwischen 0,001 und 1000 liegen.</translation>
    </message>
    <message>
        <source>The lowest temperature must not be above the highest.</source>
        <translation>Die niedrigste Temperatur darf nicht über der höchsten liegen.</translation>
    </message>
    <message>
        <source>The changeover for “{column}” must be between 0 and 1000000 minutes.</source>
        <translation>Die Rüstzeit für „{column}“ muss zwischen 0 und 1000000 Minuten liegen.</translation>
    </message>
    <message>
        <source>There are two changeovers for “{column}”.</source>
        <translation>Für „{column}“ gibt es zwei Rüstzeiten.</translation>
    </message>
    <message>
        <source>The color “{color}” is in more than one group.</source>
        <translation>Die Farbe „{color}“ steht in mehr als einer Gruppe.</translation>
    </message>
    <message>
        <source>if none is given, CalSched suggests one</source>
        <translation>ohne Angabe schlägt CalSched eine vor</translation>
    </message>
    <message>
        <source>least lateness first, least changeover second</source>
        <translation>zuerst möglichst wenig Verspätung, dann möglichst wenig Rüstzeit</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>then the best plan so far is kept</source>
        <translation>danach gilt der bis dahin beste Plan</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
    <message>
        <source>For a plant with several calenders. An empty field means the value from Machine or Working time, shown in gray.</source>
        <translation>Für ein Werk mit mehreren Kalandern. Für ein leeres Feld gilt der grau gezeigte Wert aus „Maschine“ oder „Arbeitszeit“.</translation>
    </message>
    <message>
        <source>Add line</source>
        <translation>Linie hinzufügen</translation>
    </message>
    <message>
        <source>Remove line</source>
        <translation>Linie entfernen</translation>
    </message>
    <message>
        <source>Read from a file…</source>
        <translation>Aus Datei einlesen…</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>Neue Linie</translation>
    </message>
    <message>
        <source>1 job names {line} as its line and will show an error.</source>
        <translation>1 Auftrag nennt {line} als Linie und wird einen Fehler zeigen.</translation>
    </message>
    <message>
        <source>{count} jobs name {line} as their line and will show an error.</source>
        <translation>{count} Aufträge nennen {line} als Linie und werden einen Fehler zeigen.</translation>
    </message>
    <message>
        <source>To only leave a line out of the plan, cancel and clear “Plan this line”.</source>
        <translation>Um eine Linie nur nicht zu planen, brechen Sie ab und entfernen Sie den Haken bei „Diese Linie planen“.</translation>
    </message>
    <message>
        <source>a row for each line</source>
        <translation>eine Zeile je Linie</translation>
    </message>
    <message>
        <source>The limit of color changes cannot be negative.</source>
        <translation>Die Grenze der Farbwechsel darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds above zero.</source>
        <translation>Das Zeitlimit muss eine Sekundenzahl über null sein.</translation>
    </message>
    <message>
        <source>Meeting due dates needs a start time.</source>
        <translation>Um Termine zu halten, braucht es eine Startzeit.</translation>
    </message>
    <message>
        <source>The table has no row for a line.</source>
        <translation>Die Tabelle enthält keine Zeile für eine Linie.</translation>
    </message>
    <message>
        <source>This column has values, but no title.</source>
        <translation>Diese Spalte hat Werte, aber keine Überschrift.</translation>
    </message>
    <message>
        <source>“{text}” is not a setting of a line. These are: {titles}.</source>
        <translation>„{text}“ ist keine Einstellung einer Linie. Möglich sind: {titles}.</translation>
    </message>
    <message>
        <source>There is already a column for “{setting}”.</source>
        <translation>Für „{setting}“ gibt es bereits eine Spalte.</translation>
    </message>
    <message>
        <source>Line name</source>
        <translation>Name der Linie</translation>
    </message>
    <message>
        <source>Plan this line</source>
        <translation>Diese Linie planen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Bearbeiten…</translation>
    </message>
    <message>
        <source>Every line needs a name.</source>
        <translation>Jede Linie braucht einen Namen.</translation>
    </message>
    <message>
        <source>A comma or a semicolon separates lines, so a name cannot contain one.</source>
        <translation>Komma und Semikolon trennen Linien und dürfen daher nicht im Namen stehen.</translation>
    </message>
    <message>
        <source>Cleaning matrix of {line}</source>
        <translation>Reinigungsmatrix von {line}</translation>
    </message>
    <message>
        <source>this line&apos;s own</source>
        <translation>eigene Matrix dieser Linie</translation>
    </message>
    <message>
        <source>as for the plant</source>
        <translation>wie für das Werk</translation>
    </message>
    <message>
        <source>There are two lines called “{line}”.</source>
        <translation>Es gibt zwei Linien namens „{line}“.</translation>
    </message>
    <message>
        <source>A table of lines needs a column titled “line”.</source>
        <translation>Eine Tabelle der Linien braucht eine Spalte mit der Überschrift „Linie“.</translation>
    </message>
    <message>
        <source>Temperatures must be in °C or °F.</source>
        <translation>Temperaturen müssen in °C oder °F angegeben sein.</translation>
    </message>
    <message>
        <source>“{text}” is not a unit like °C/min.</source>
        <translation>„{text}“ ist keine Einheit wie °C/min.</translation>
    </message>
    <message>
        <source>A speed is a factor, such as 1.2 or 120 %.</source>
        <translation>Die Geschwindigkeit ist ein Faktor, etwa 1,2 oder 120 %.</translation>
    </message>
    <message>
        <source>At least one line must be planned.</source>
        <translation>Mindestens eine Linie muss geplant werden.</translation>
    </message>
    <message>
        <source>Changeover times need both the heating rate and the cooling rate.</source>
        <translation>Für Rüstzeiten sind Heizrate und Kühlrate nötig.</translation>
    </message>
    <message>
        <source>Line “{line}”: {text}</source>
        <translation>Linie „{line}“: {text}</translation>
    </message>
    <message>
        <source>with no limit on color changes</source>
        <translation>ohne Grenze der Farbwechsel</translation>
    </message>
    <message>
        <source>for at most 1 color change</source>
        <translation>bei höchstens 1 Farbwechsel</translation>
    </message>
    <message>
        <source>for at most {count} color changes</source>
        <translation>bei höchstens {count} Farbwechseln</translation>
    </message>
    <message>
        <source>at least {time} late in any sequence</source>
        <translation>in jeder Reihenfolge mindestens {time} Verspätung</translation>
    </message>
    <message>
        <source>a more punctual sequence may exist</source>
        <translation>eine pünktlichere Reihenfolge ist nicht ausgeschlossen</translation>
    </message>
    <message>
        <source>a better sequence may exist</source>
        <translation>eine bessere Reihenfolge ist nicht ausgeschlossen</translation>
    </message>
    <message>
        <source>finish not proven; changeover within {percent}% of the best</source>
        <translation>Ende nicht bewiesen; Rüsten höchstens {percent} % über dem Optimum</translation>
    </message>
    <message>
        <source>at most {percent}% above the best</source>
        <translation>höchstens {percent} % über dem Optimum</translation>
    </message>
    <message>
        <source>{amount} less than listed</source>
        <translation>{amount} weniger als laut Liste</translation>
    </message>
    <message>
        <source>{amount} more than listed</source>
        <translation>{amount} mehr als laut Liste</translation>
    </message>
    <message>
        <source>same as listed</source>
        <translation>wie laut Liste</translation>
    </message>
    <message>
        <source>{amount} less than sorted</source>
        <translation>{amount} weniger als sortiert</translation>
    </message>
    <message>
        <source>{amount} more than sorted</source>
        <translation>{amount} mehr als sortiert</translation>
    </message>
    <message>
        <source>same as sorted</source>
        <translation>wie sortiert</translation>
    </message>
    <message>
        <source>1 missed pin</source>
        <translation>1 verfehlte Startzeit</translation>
    </message>
    <message>
        <source>{count} missed pins</source>
        <translation>{count} verfehlte Startzeiten</translation>
    </message>
    <message>
        <source>1 late job</source>
        <translation>1 verspäteter Auftrag</translation>
    </message>
    <message>
        <source>{count} late jobs</source>
        <translation>{count} verspätete Aufträge</translation>
    </message>
    <message>
        <source>{time} to finish</source>
        <translation>{time} bis zum Ende</translation>
    </message>
    <message>
        <source>It would be late even if it ran first.</source>
        <translation>Er wäre selbst als erster Auftrag verspätet.</translation>
    </message>
    <message>
        <source>Its material comes too late: it cannot start before {time}.</source>
        <translation>Sein Material kommt zu spät: Er kann nicht vor {time} beginnen.</translation>
    </message>
    <message>
        <source>It is pinned to {time}, which is too late for its due date.</source>
        <translation>Sein Start ist auf {time} festgelegt, zu spät für seinen Termin.</translation>
    </message>
    <message>
        <source>The frozen jobs before it leave too little time: {names}.</source>
        <translation>Die fixierten Aufträge davor lassen zu wenig Zeit: {names}.</translation>
    </message>
    <message>
        <source>It would be on time without the downtime {periods}.</source>
        <translation>Ohne den Stillstand {periods} wäre er pünktlich.</translation>
    </message>
    <message>
        <source>Before it, the line waits for {names}.</source>
        <translation>Vor ihm wartet die Linie auf {names}.</translation>
    </message>
    <message>
        <source>There is too much work before its due date: {time} run before it.</source>
        <translation>Vor seinem Termin liegt zu viel Arbeit: {time} laufen vor ihm.</translation>
    </message>
    <message>
        <source>1 job is late even when it runs first: {names}.</source>
        <translation>1 Auftrag ist selbst an erster Stelle zu spät: {names}.</translation>
    </message>
    <message>
        <source>{count} jobs are late even when they run first: {names}.</source>
        <translation>{count} Aufträge sind selbst an erster Stelle zu spät: {names}.</translation>
    </message>
    <message>
        <source>1 job cannot be on time because of its earliest start: {names}.</source>
        <translation>1 Auftrag kann wegen seines frühesten Starts nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>{count} jobs cannot be on time because of their earliest start: {names}.</source>
        <translation>{count} Aufträge können wegen ihres frühesten Starts nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>1 job is pinned too late for its due date: {names}.</source>
        <translation>Bei 1 Auftrag liegt die feste Startzeit zu spät für den Termin: {names}.</translation>
    </message>
    <message>
        <source>{count} jobs are pinned too late for their due dates: {names}.</source>
        <translation>Bei {count} Aufträgen liegt die feste Startzeit zu spät für den Termin: {names}.</translation>
    </message>
    <message>
        <source>1 job cannot be on time behind the frozen jobs: {names}.</source>
        <translation>1 Auftrag kann hinter den fixierten Aufträgen nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>{count} jobs cannot be on time behind the frozen jobs: {names}.</source>
        <translation>{count} Aufträge können hinter den fixierten Aufträgen nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>1 job cannot be on time because of downtime: {names}.</source>
        <translation>1 Auftrag kann wegen eines Stillstands nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>{count} jobs cannot be on time because of downtime: {names}.</source>
        <translation>{count} Aufträge können wegen eines Stillstands nicht pünktlich sein: {names}.</translation>
    </message>
    <message>
        <source>1 more job cannot be on time.</source>
        <translation>1 weiterer Auftrag kann nicht pünktlich sein.</translation>
    </message>
    <message>
        <source>{count} more jobs cannot be on time.</source>
        <translation>{count} weitere Aufträge können nicht pünktlich sein.</translation>
    </message>
    <message>
        <source>Job {job} cannot start at {pin}: {cause}. It starts at {start}.</source>
        <translation>Auftrag {job} kann nicht zur festen Startzeit {pin} beginnen: {cause}. Er beginnt {start}.</translation>
    </message>
    <message>
        <source>the plan starts only at {time}</source>
        <translation>Der Plan beginnt erst {time}</translation>
    </message>
    <message>
        <source>its earliest start is {time}</source>
        <translation>Sein frühester Start ist {time}</translation>
    </message>
    <message>
        <source>the line is down {period}</source>
        <translation>Die Linie steht still ({period})</translation>
    </message>
    <message>
        <source>that is outside the working hours</source>
        <translation>Das liegt außerhalb der Arbeitszeiten</translation>
    </message>
    <message>
        <source>the changeover before it takes too long</source>
        <translation>Das Rüsten davor dauert zu lange</translation>
    </message>
    <message>
        <source>the frozen jobs before it run until later</source>
        <translation>Die fixierten Aufträge davor laufen länger</translation>
    </message>
    <message>
        <source>it collides with the pin of job {job}</source>
        <translation>Das überschneidet sich mit der festen Startzeit von Auftrag {job}</translation>
    </message>
    <message>
        <source>job {job} before it ends at {time}</source>
        <translation>Auftrag {job} davor endet {time}</translation>
    </message>
    <message>
        <source>The layered graph handles two colors, and this list has {count}. Choose the automatic method, or put the colors into two groups.</source>
        <translation>Der Ebenengraph kann zwei Farben, und diese Liste hat {count}. Wählen Sie das automatische Verfahren, oder teilen Sie die Farben in zwei Gruppen.</translation>
    </message>
    <message>
        <source>The layered graph would need about {gigabytes} GB of memory for this list, which is too large. Choose the automatic method, or allow fewer color changes.</source>
        <translation>Der Ebenengraph bräuchte für diese Liste etwa {gigabytes} GB Speicher; das ist zu viel. Wählen Sie das automatische Verfahren, oder erlauben Sie weniger Farbwechsel.</translation>
    </message>
    <message>
        <source>From where the machine stands, the best schedule is not a path in the layered graph. Choose the automatic method.</source>
        <translation>Vom Zustand der Maschine aus ist der beste Plan kein Weg im Ebenengraphen. Wählen Sie das automatische Verfahren.</translation>
    </message>
    <message>
        <source>The sweep handles up to {most} colors in the same range of temperatures, and this list has {count}. Choose the automatic method.</source>
        <translation>Der Durchlauf kann bis zu {most} Farben im selben Temperaturbereich, und diese Liste hat {count}. Wählen Sie das automatische Verfahren.</translation>
    </message>
    <message>
        <source>The sweep would need too much memory for this list. Choose the automatic method, or allow fewer color changes.</source>
        <translation>Der Durchlauf bräuchte für diese Liste zu viel Speicher. Wählen Sie das automatische Verfahren, oder erlauben Sie weniger Farbwechsel.</translation>
    </message>
    <message>
        <source>Workbooks and tables</source>
        <translation>Arbeitsmappen und Tabellen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>the sequence was changed in Excel, so it counts as made by hand</source>
        <translation>die Reihenfolge wurde in Excel geändert und gilt deshalb als von Hand erstellt</translation>
    </message>
    <message>
        <source>jobs were marked done in Excel, so the plan continues after them</source>
        <translation>in Excel wurden Aufträge als erledigt markiert, daher setzt der Plan danach fort</translation>
    </message>
    <message>
        <source>Column “{title}” is already used as “{role}”.</source>
        <translation>Die Spalte „{title}“ wird bereits als „{role}“ verwendet.</translation>
    </message>
    <message>
        <source>There is no line “{line}”. The lines are: {lines}.</source>
        <translation>Es gibt keine Linie „{line}“. Die Linien sind: {lines}.</translation>
    </message>
    <message>
        <source>{temperature:g} °C is outside the temperature range of {lines}.</source>
        <translation>{temperature:g} °C liegt außerhalb des Temperaturbereichs von {lines}.</translation>
    </message>
    <message>
        <source>Job {job} may not run on {line}: its line cell allows only {lines}.</source>
        <translation>Auftrag {job} darf nicht auf {line} laufen: Seine Zelle „Linie“ erlaubt nur {lines}.</translation>
    </message>
    <message>
        <source>Job {job} is outside the temperature range of {line}.</source>
        <translation>Auftrag {job} liegt außerhalb des Temperaturbereichs von {line}.</translation>
    </message>
    <message>
        <source>“{text}” is not a valid time range, such as 6:00-14:00.</source>
        <translation>„{text}“ ist kein gültiger Zeitraum wie 6:00-14:00.</translation>
    </message>
    <message>
        <source>“{text}” is not a valid working week, such as Mon-Fri 6:00-22:00.</source>
        <translation>„{text}“ ist keine gültige Arbeitswoche wie Mo-Fr 6:00-22:00.</translation>
    </message>
    <message>
        <source>“{text}” is not a day of the week.</source>
        <translation>„{text}“ ist kein Wochentag.</translation>
    </message>
    <message>
        <source>#</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Runs on</source>
        <translation>Läuft auf</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Pinned to</source>
        <translation>Feste Startzeit</translation>
    </message>
    <message>
        <source>Jobs to run</source>
        <translation>Offene Aufträge</translation>
    </message>
    <message>
        <source>Late jobs</source>
        <translation>Verspätete Aufträge</translation>
    </message>
    <message>
        <source>Late, weighted by priority</source>
        <translation>Verspätung, nach Priorität gewichtet</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>“{file}” holds no plan that CalSched saved, and so no set-up.</source>
        <translation>„{file}“ enthält keinen mit CalSched gespeicherten Plan und daher keine Werkseinrichtung.</translation>
    </message>
    <message>
        <source>“{text}” is not one of: {choices}.</source>
        <translation>„{text}“ ist keiner dieser Werte: {choices}.</translation>
    </message>
    <message>
        <source>“{text}” has a time of day. Enter a part of a day as downtime.</source>
        <translation>„{text}“ enthält eine Uhrzeit. Tragen Sie einen Teil eines Tages als Stillstand ein.</translation>
    </message>
    <message>
        <source>A range of days must not end before it starts, or last ten years.</source>
        <translation>Ein Zeitraum darf nicht vor seinem Beginn enden und muss kürzer als zehn Jahre sein.</translation>
    </message>
    <message>
        <source>column “{title}” mixes date cells with dates as text such as “{text}”, so day and month may be swapped in the date cells ({day:%Y-%m-%d} may be {day:%Y-%d-%m})</source>
        <translation>die Spalte „{title}“ mischt Datumszellen mit Text wie „{text}“, daher sind in den Datumszellen vielleicht Tag und Monat vertauscht ({day:%Y-%m-%d} könnte {day:%Y-%d-%m} sein)</translation>
    </message>
    <message>
        <source>times of day for “{dates}” read from column “{times}”</source>
        <translation>Uhrzeiten zu „{dates}“ aus der Spalte „{times}“ gelesen</translation>
    </message>
    <message>
        <source>“{text}” in column “{times}” is not a time of day, so only the date is used</source>
        <translation>„{text}“ in der Spalte „{times}“ ist keine Uhrzeit, daher gilt nur das Datum</translation>
    </message>
    <message>
        <source>the list in columns {first} to {last} is not used</source>
        <translation>die Liste in den Spalten {first} bis {last} wird nicht verwendet</translation>
    </message>
    <message>
        <source>durations like “{text}” in column “{title}” read as minutes and seconds</source>
        <translation>Angaben wie „{text}“ in der Spalte „{title}“ als Minuten und Sekunden gelesen</translation>
    </message>
    <message>
        <source>durations like “{text}” in column “{title}” read as hours and minutes</source>
        <translation>Angaben wie „{text}“ in der Spalte „{title}“ als Stunden und Minuten gelesen</translation>
    </message>
    <message>
        <source>“{text}” has no year. Write the week like “{example}”.</source>
        <translation>Bei „{text}“ fehlt das Jahr. Schreiben Sie die Woche so: „{example}“.</translation>
    </message>
    <message>
        <source>The year {year} has no week {week}.</source>
        <translation>Das Jahr {year} hat keine Kalenderwoche {week}.</translation>
    </message>
    <message>
        <source>The printer did not accept the document.</source>
        <translation>Der Drucker hat das Dokument nicht angenommen.</translation>
    </message>
    <message>
        <source>The set-up was saved by a newer version of CalSched.</source>
        <translation>Die Werkseinrichtung wurde mit einer neueren Version von CalSched gespeichert.</translation>
    </message>
    <message>
        <source>The saved set-up is damaged.</source>
        <translation>Die gespeicherte Werkseinrichtung ist beschädigt.</translation>
    </message>
    <message>
        <source>Line {line} is not planned, so job {job} cannot run on it.</source>
        <translation>Linie {line} wird nicht geplant, deshalb kann Auftrag {job} dort nicht laufen.</translation>
    </message>
    <message>
        <source>The list has {count} columns and CalSched adds {ours}, but a sheet holds at most 16,384. Delete some columns.</source>
        <translation>Die Liste hat {count} Spalten und CalSched fügt {ours} hinzu, aber ein Blatt fasst höchstens 16.384. Löschen Sie einige Spalten.</translation>
    </message>
    <message>
        <source>Pick a day (Alt+Down)</source>
        <translation>Tag auswählen (Alt+Pfeil nach unten)</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>“{text}” is not a single date and time.</source>
        <translation>„{text}“ ist kein einzelner Zeitpunkt.</translation>
    </message>
    <message>
        <source>Enter a date and a time, such as {example}.</source>
        <translation>Geben Sie Datum und Uhrzeit ein, zum Beispiel {example}.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Plant set-up</source>
        <translation>Werkseinrichtung</translation>
    </message>
    <message>
        <source>No set-up</source>
        <translation>Keine Werkseinrichtung</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Keep it as</source>
        <translation>Behalten als</translation>
    </message>
    <message>
        <source>a name, to keep it for good</source>
        <translation>Name, um sie dauerhaft zu behalten</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Rates, cleaning, groups, changeovers, working hours and lines. A new list gets the set-up that you used last.</source>
        <translation>Raten, Reinigung, Gruppen, Rüstzeiten, Arbeitszeit und Linien. Eine neue Liste erhält die zuletzt verwendete Werkseinrichtung.</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>1 entry</source>
        <translation>1 Eintrag</translation>
    </message>
    <message>
        <source>{count} entries</source>
        <translation>{count} Einträge</translation>
    </message>
    <message>
        <source>Show moves</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Keep the plan</source>
        <translation>Plan behalten</translation>
    </message>
    <message>
        <source>Better sequence: {price}.</source>
        <translation>Bessere Reihenfolge: {price}.</translation>
    </message>
    <message>
        <source>Full change: {price}.</source>
        <translation>Große Änderung: {price}.</translation>
    </message>
    <message>
        <source>Small change: {price}.</source>
        <translation>Kleine Änderung: {price}.</translation>
    </message>
    <message>
        <source>position {number}</source>
        <translation>Position {number}</translation>
    </message>
    <message>
        <source>to {place}</source>
        <translation>auf {place}</translation>
    </message>
    <message>
        <source>Apply a better sequence</source>
        <translation>Bessere Reihenfolge übernehmen</translation>
    </message>
    <message>
        <source>moves 1 job</source>
        <translation>verschiebt 1 Auftrag</translation>
    </message>
    <message>
        <source>moves {count} jobs</source>
        <translation>verschiebt {count} Aufträge</translation>
    </message>
    <message>
        <source>stays within the limit of color changes</source>
        <translation>hält die Grenze der Farbwechsel ein</translation>
    </message>
    <message>
        <source>keeps 1 more pin</source>
        <translation>hält 1 feste Startzeit mehr</translation>
    </message>
    <message>
        <source>keeps {count} more pins</source>
        <translation>hält {count} feste Startzeiten mehr</translation>
    </message>
    <message>
        <source>misses 1 more pin</source>
        <translation>verfehlt 1 feste Startzeit mehr</translation>
    </message>
    <message>
        <source>misses {count} more pins</source>
        <translation>verfehlt {count} feste Startzeiten mehr</translation>
    </message>
    <message>
        <source>starts pinned jobs {time} earlier</source>
        <translation>kommt festen Startzeiten um {time} näher</translation>
    </message>
    <message>
        <source>gets 1 more job on time</source>
        <translation>1 Auftrag weniger verspätet</translation>
    </message>
    <message>
        <source>gets {count} more jobs on time</source>
        <translation>{count} Aufträge weniger verspätet</translation>
    </message>
    <message>
        <source>cuts lateness by {time}</source>
        <translation>verringert die Verspätung um {time}</translation>
    </message>
    <message>
        <source>finishes jobs of high priority sooner</source>
        <translation>zieht Aufträge mit hoher Priorität vor</translation>
    </message>
    <message>
        <source>makes 1 more job late</source>
        <translation>1 Auftrag mehr verspätet</translation>
    </message>
    <message>
        <source>makes {count} more jobs late</source>
        <translation>{count} Aufträge mehr verspätet</translation>
    </message>
    <message>
        <source>finishes {time} earlier</source>
        <translation>endet {time} früher</translation>
    </message>
    <message>
        <source>finishes {time} later</source>
        <translation>endet {time} später</translation>
    </message>
    <message>
        <source>saves {amount}</source>
        <translation>spart {amount}</translation>
    </message>
    <message>
        <source>adds {amount} of changeover</source>
        <translation>braucht {amount} mehr zum Umrüsten</translation>
    </message>
    <message>
        <source>adds 1 color change</source>
        <translation>braucht 1 Farbwechsel mehr</translation>
    </message>
    <message>
        <source>adds {count} color changes</source>
        <translation>braucht {count} Farbwechsel mehr</translation>
    </message>
    <message>
        <source>No sequence was found that stays within both limits. With so few moves, the fewest color changes found are {least}.</source>
        <translation>Es wurde keine Reihenfolge gefunden, die beide Grenzen einhält. Mit so wenigen Verschiebungen waren mindestens {least} Farbwechsel nötig.</translation>
    </message>
    <message>
        <source>&amp;Columns</source>
        <translation>S&amp;palten</translation>
    </message>
    <message>
        <source>&amp;Reset columns</source>
        <translation>Spalten &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Hide “{column}”</source>
        <translation>„{column}“ &amp;ausblenden</translation>
    </message>
    <message>
        <source>Move “{column}” &amp;left</source>
        <translation>„{column}“ nach &amp;links</translation>
    </message>
    <message>
        <source>Move “{column}” righ&amp;t</source>
        <translation>„{column}“ nach &amp;rechts</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” was rewritten, and has lost conditional formats.</source>
        <translation>Das Blatt „{sheet}“ wurde neu geschrieben und hat dabei bedingte Formatierungen verloren.</translation>
    </message>
    <message>
        <source>Sheet “{sheet}” was rewritten, so all its cells are locked again.</source>
        <translation>Das Blatt „{sheet}“ wurde neu geschrieben, daher sind wieder alle Zellen gesperrt.</translation>
    </message>
    <message>
        <source>The recovery file is from a newer version of CalSched.</source>
        <translation>Die Wiederherstellungsdatei stammt von einer neueren Version von CalSched.</translation>
    </message>
    <message>
        <source>The recovery file is damaged.</source>
        <translation>Die Wiederherstellungsdatei ist beschädigt.</translation>
    </message>
    <message>
        <source>Mark downtime</source>
        <translation>Stillstand markieren</translation>
    </message>
    <message>
        <source>Change downtime</source>
        <translation>Stillstand ändern</translation>
    </message>
    <message>
        <source>Remove downtime</source>
        <translation>Stillstand entfernen</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plantafel</translation>
    </message>
    <message>
        <source>Rows of the board</source>
        <translation>Zeilen der Plantafel</translation>
    </message>
    <message>
        <source>Day by day</source>
        <translation>Tag für Tag</translation>
    </message>
    <message>
        <source>One row per line</source>
        <translation>Eine Zeile je Linie</translation>
    </message>
    <message>
        <source>The board needs to know when the first job starts. Enter a start time under Plan &gt; Working time…</source>
        <translation>Die Plantafel muss wissen, wann der erste Auftrag beginnt. Geben Sie unter Plan &gt; Arbeitszeit… eine Startzeit ein.</translation>
    </message>
    <message>
        <source>The board needs a column with the duration of each job.</source>
        <translation>Die Plantafel braucht eine Spalte mit der Dauer jedes Auftrags.</translation>
    </message>
    <message>
        <source>Drag a job to move it, or press Space.</source>
        <translation>Verschieben: Auftrag ziehen oder Leertaste.</translation>
    </message>
    <message>
        <source>Drag over the time when the line is down.</source>
        <translation>Ziehen Sie über die Zeit, in der die Linie steht.</translation>
    </message>
    <message>
        <source>Arrow keys move, Enter drops, Esc cancels.</source>
        <translation>Pfeiltasten, dann Eingabe. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Change downtime…</source>
        <translation>Stillstand ändern…</translation>
    </message>
    <message>
        <source>No job runs on this line.</source>
        <translation>Auf dieser Linie läuft kein Auftrag.</translation>
    </message>
</context>
</TS>

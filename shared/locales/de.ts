import type { Messages } from '../translate';

export default {
  'common.cancel': 'Abbrechen',
  'common.close': 'Schließen',
  'common.back': 'Zurück',
  'common.tryAgain': 'Erneut versuchen',
  'common.copied': 'Kopiert',
  'common.openPage': '{host} öffnen',
  'common.dismiss': 'Ausblenden',
  'common.working': 'Einen Moment…',
  'common.reset': 'Zurücksetzen',
  'brand.tagline': 'Einmal anmelden. Jederzeit spielen.',
  'header.links': 'Community-Links',
  'header.accounts': 'Konten',
  'header.settings': 'Einstellungen',
  'header.switchTo': 'Zu {name} wechseln ({server})',

  'signIn.title': 'Willkommen',
  'signIn.titleAgain': 'Willkommen zurück, {name}',
  'signIn.titleAdd': 'Konto hinzufügen',
  'signIn.expired': 'Deine Anmeldung ist abgelaufen. Melde dich erneut an, um fortzufahren.',
  'signIn.server': 'Server',
  'signIn.noServer': 'Füge zuerst den Anmeldeserver deiner Community hinzu.',
  'signIn.goesTo': 'Dein Passwort geht an {host}',
  'signIn.insecure':
    'Dieser Server nutzt unverschlüsseltes HTTP. Andere in deinem Netzwerk können dein Passwort mitlesen.',
  'signIn.loginName': 'E-Mail oder Spielername',
  'signIn.email': 'E-Mail',
  'signIn.password': 'Passwort',
  'signIn.showPassword': 'Passwort anzeigen',
  'signIn.hidePassword': 'Passwort verbergen',
  'signIn.capsLock': 'Feststelltaste ist aktiviert',
  'signIn.code': 'Zwei-Faktor-Code',
  'signIn.remember': 'Angemeldet bleiben',
  'signIn.submit': 'Anmelden',
  'signIn.working': 'Anmeldung läuft…',
  'signIn.wait': 'Du kannst es in {seconds} s erneut versuchen.',
  'signIn.withBrowser': 'Im Browser anmelden',
  'signIn.withMicrosoft': 'Mit Microsoft anmelden',
  'signIn.register': 'Konto erstellen',
  'signIn.forget': 'Dieses Konto vergessen',
  'signIn.waitMinutes': 'Du kannst es in {count} Min. erneut versuchen.',
  'signIn.useAccountOf': 'Verwende dein Konto bei {name}.',
  'signIn.forgot': 'Passwort vergessen?',
  'signIn.usePassword': 'Stattdessen ein Passwort verwenden',
  'signIn.continueAs': 'Weiter als {name}',
  'choose.title': 'Wer spielt?',
  'choose.hint': 'Dieses Konto hat mehrere Charaktere. Die anderen kannst du später hinzufügen.',
  'browser.title': 'Weiter im Browser',
  'browser.hint': 'Wir haben die Anmeldeseite geöffnet. Komm hierher zurück, wenn du fertig bist.',
  'browser.codeHint': 'Gib diesen Code auf {page} ein',
  'browser.waiting': 'Warten auf deine Anmeldung…',
  'browser.copyCode': 'Code kopieren',
  'browser.copyLink': 'Link kopieren',
  'browser.reopen': 'Seite erneut öffnen',
  'browser.useCode': 'Stattdessen Code verwenden',
  'browser.done': 'Du kannst diesen Tab schließen und zum Launcher zurückkehren.',
  'server.add': 'Server hinzufügen',
  'server.remove': 'Diesen Server entfernen',
  'server.address': 'Serveradresse',
  'server.hint':
    'Die Adresse der Skin-Website, z. B. skin.example.org. Du kannst ihren Link auch in dieses Fenster ziehen.',
  'server.dropped': 'Diesen Server hinzufügen? Füge nur Server hinzu, denen du dein Passwort anvertraust.',
  'server.confirm': 'Hinzufügen',
  'server.looking': 'Server wird gesucht…',
  'server.changed':
    'Deine Community meldet Spieler jetzt bei {name} an. Dein Konto bei {old} bleibt erhalten, bringt dich aber vielleicht nicht mehr auf den Spielserver.',
  'server.signInAt': 'Bei {name} anmelden',
  'server.elsewhere': 'Konto auf einer anderen Seite?',
  'accounts.add': 'Konto hinzufügen',
  'accounts.current': 'Aktiv',
  'accounts.needsSignIn': 'Anmeldung nötig',
  'accounts.gone': 'Existiert nicht mehr',

  'profile.copyUuid': 'UUID kopieren',
  'profile.character': 'Charakter von {name} drehen',
  'profile.changeSkin': 'Skin ändern',
  'profile.signOut': 'Abmelden',
  'profile.signOutEverywhere': 'Überall abmelden',
  'profile.signOutOnPage':
    'Du bist noch nirgends abgemeldet. Schließe den Vorgang im Browser ab, in deinen Kontoeinstellungen auf {host}.',
  'profile.signInAgain': 'Erneut anmelden',
  'connection.checking': 'Prüfen…',
  'connection.ready': 'Angemeldet',
  'connection.offline': 'Offline',
  'connection.blocked': 'Aktion nötig',
  'connection.keychainLocked': 'Schlüsselbund gesperrt',
  'connection.retrying': 'Konto bleibt, wir versuchen es weiter.',
  'everywhere.hint': 'Damit wird {login} auf allen Geräten abgemeldet. Gib zur Bestätigung das Passwort ein.',
  'everywhere.confirm': 'Überall abmelden',
  'everywhere.email':
    'Manche Seiten können das nur über die E-Mail-Adresse. Gib die an, mit der du dich registriert hast.',
  'skin.title': 'Skin und Umhang',
  'skin.kind': 'Was du ändern möchtest',
  'skin.skin': 'Skin',
  'skin.cape': 'Umhang',
  'skin.model': 'Arme',
  'skin.classic': 'Klassisch',
  'skin.slim': 'Schlank',
  'skin.pick': 'PNG auswählen…',
  'skin.drop': 'oder hier ablegen',
  'skin.preview': 'Vorschau',
  'skin.upload': 'Hochladen',
  'skin.resetSkin': 'Skin zurücksetzen',
  'skin.resetCape': 'Umhang entfernen',
  'skin.wear': '{name} tragen',
  'skin.noCapes': 'Dieses Konto hat keine Umhänge.',
  'skin.resetQuestion': 'Die Seite vergisst dieses Bild. Um es wieder zu tragen, brauchst du die Datei.',
  'skin.wasReset': 'Du trägst es nicht mehr.',

  'play.play': 'Spielen',
  'play.checking': 'Anmeldung wird geprüft…',
  'play.preparing': 'Spiel wird vorbereitet…',
  'play.downloading': '{done} von {total} · {speed}/s',
  'play.progress': 'Spiel wird heruntergeladen',
  'play.running': 'Spiel läuft. Du kannst das Fenster schließen.',
  'play.unverified': 'Deine Anmeldung ließ sich gerade nicht prüfen, daher kann der Beitritt fehlschlagen.',
  'play.log': 'Ende des Spielprotokolls',
  'play.withoutJoining': 'Ohne Beitritt starten',
  'play.copyLog': 'Protokoll kopieren',
  'play.latest': 'Neueste Vollversion',
  'play.changeVersion': 'Version ändern',
  'play.downloadingFiles': 'Dateien: {done} von {total} · {speed}/s',
  'play.secondsLeft': 'noch {count} s',
  'play.minutesLeft': 'noch {count} min',
  'play.moving': 'Spielordner wird verschoben',
  'play.stop': 'Beenden',
  'play.stopping': 'Spiel wird beendet…',
  'play.exitCode': 'Das Spiel wurde mit Exit-Code {code} beendet.',
  'play.game': 'Spiel',
  'play.pack': 'Mit Mods',
  'play.repair': 'Reparieren',
  'play.installingLoader': 'Modloader wird installiert: Schritt {done} von {total}',
  'play.backingUp': 'Deine Welten werden gesichert',
  'play.firstDownload': 'Der erste Start lädt {size} Mods und das Spiel herunter.',
  'play.maintenance': 'Während der Wartung startet das Spiel, ohne dem Server beizutreten.',
  'version.title': 'Spielversion',
  'version.installed': '{version} (installiert)',
  'gameServer.asking': 'Prüfen…',
  'gameServer.offline': 'Unerreichbar',
  'gameServer.online': 'Online · {latency} ms',
  'gameServer.players': '{online}/{max} online · {latency} ms',
  'gameServer.down': 'Das Spiel startet, aber beitreten kannst du erst, wenn der Server zurück ist.',
  'test.title': 'Verbindungstest',
  'test.hint': 'Dieselben Prüfungen wie beim Betreten eines Servers.',
  'test.token': 'Deine Anmeldung ist gültig',
  'test.join': 'Der Anmeldeserver erlaubt den Beitritt',
  'test.hasJoined': 'Ein Spielserver kann deine Identität bestätigen',
  'test.signature': 'Dein Profil ist korrekt signiert',
  'test.passed': 'Bestanden',
  'test.failed': 'Fehlgeschlagen',
  'test.skipped': 'Nicht geprüft',
  'test.allGood':
    'Dein Konto kann beitreten. Meldet das Spiel weiterhin „Ungültige Sitzung“, starte es von hier aus neu. Hilft das nicht, nutzt der Spielserver einen anderen Anmeldeserver.',
  'test.gameServer': 'Der Spielserver lässt dich herein',
  'test.admitted': 'Dein Konto kann beitreten: Der Spielserver hat es geprüft und dich hereingelassen.',

  'settings.language': 'Sprache',
  'settings.automatic': 'Automatisch',
  'settings.memory': 'Arbeitsspeicher fürs Spiel (MB)',
  'settings.memoryHint': 'Von {min} bis {max}. Leer lassen für {default}.',
  'settings.java': 'Eigenes Java',
  'settings.javaHint': 'Lass das Feld leer, dann wird das passende Java für dich installiert.',
  'settings.browse': 'Durchsuchen…',
  'settings.save': 'Speichern',
  'settings.openFolder': 'Spielordner öffnen',
  'settings.diagnostics': 'Diagnosedaten kopieren',
  'settings.about': 'Ashgate {version}. Kein offizielles Minecraft-Produkt.',
  'settings.testBuild': 'Dies ist eine Testversion, nicht für Spieler gedacht.',
  'settings.folder': 'Spielordner: {folder}',
  'settings.moveFolder': 'Spielordner verschieben',
  'settings.memorySlider': 'Arbeitsspeicher',
  'settings.forGame': 'Speicher und Java gelten für {name}.',
  'settings.whilePlaying': 'Beim Spielen soll dieses Fenster',
  'settings.stay': 'Bleiben',
  'settings.minimize': 'Sich minimieren',
  'settings.close': 'Verschwinden',
  'settings.fetchesAhead': 'Mod-Updates im Hintergrund laden',
  'settings.fastGraphics': 'Die schnellere von zwei Grafikkarten nutzen',
  'settings.unsaved': 'Deine Änderungen sind noch nicht gespeichert.',
  'settings.discard': 'Verwerfen',
  'settings.moved': 'Der Spielordner ist jetzt am neuen Ort.',

  'proxy.title': 'Proxy',
  'proxy.system': 'System',
  'proxy.none': 'Keiner',
  'proxy.manual': 'Manuell',
  'proxy.address': 'Proxyadresse',
  'proxy.addressHint': 'Zum Beispiel proxy.example.org:8080 oder socks5://127.0.0.1:1080.',
  'proxy.user': 'Proxy-Benutzername',
  'proxy.password': 'Proxy-Passwort',

  'crash.gameMemory': 'Dem Spiel ist der Arbeitsspeicher ausgegangen. Weise ihm mehr zu.',
  'crash.computerMemory':
    'Dem Computer ist der Arbeitsspeicher ausgegangen. Schließe andere Programme oder weise dem Spiel weniger zu.',
  'crash.heapRefused':
    'Java hat nicht so viel Arbeitsspeicher bekommen wie angefordert. Weise dem Spiel weniger zu und verwende ein 64-Bit-Java.',
  'crash.javaTooOld': 'Dieses Java ist zu alt für das Spiel oder eine seiner Mods.',
  'crash.javaTooNew': 'Dieses Java ist zu neu für diese Spielversion.',
  'crash.javaOption':
    'Dieses Java akzeptiert eine Startoption des Spiels nicht. Wenn es das Java des Launchers ist, melde es dem Admin deiner Community.',
  'crash.javaProcessor': 'Dieses Java und die Bibliotheken des Spiels sind für unterschiedliche Prozessoren gemacht.',
  'crash.noOpenGl':
    'Der Grafiktreiber unterstützt kein OpenGL. Installiere den Treiber vom Hersteller deiner Grafikkarte.',
  'crash.driver': 'Der Grafiktreiber ist abgestürzt. Aktualisiere ihn und schalte Shader aus.',
  'crash.noXrandr': 'Diese Version braucht das Programm xrandr. Installiere das Paket xrandr oder x11-xserver-utils.',
  'crash.resourcePack': 'Ein Ressourcenpaket überfordert die Grafikkarte. Deaktiviere es.',
  'crash.brokenConfig': 'Die Konfigurationsdatei einer Mod ist beschädigt.',
  'crash.damagedInstall': 'Einige Spieldateien sind beschädigt.',
  'crash.nativeLibrary':
    'Eine Bibliothek des Spiels konnte nicht geladen werden. Prüfe, ob ein Virenscanner sie entfernt.',
  'crash.misnamedMod':
    'Eine Mod wurde entpackt oder hat keine lateinischen Buchstaben im Dateinamen. Verwende die .jar-Datei selbst, mit lateinischen Buchstaben im Namen.',
  'crash.badEntity':
    'Etwas in der Welt hat das Spiel abstürzen lassen. Schicke die Datei aus crash-reports an den Admin deiner Community.',
  'crash.killed': 'Das Spiel wurde von außen beendet: von dir oder vom System, als der Speicher ausging.',
  'crash.modConflict': 'Die Mods passen nicht zusammen, daher konnte das Spiel nicht starten.',
  'crash.duplicateMod': 'Eine Mod ist doppelt installiert.',
  'crash.modFailed': 'Eine Mod konnte nicht starten.',
  'crash.mixin': 'Eine Mod konnte das Spiel nicht wie vorgesehen ändern.',
  'crash.modCrashed': 'Das Spiel ist in einer Mod abgestürzt.',
  'crash.ownJava':
    'Dein eigenes Java konnte die Bibliotheken des Spiels nicht laden. Diese Version braucht vielleicht ein anderes Java.',
  'crash.unknown': 'Das Spiel ist abgestürzt. Ein Bericht kann dem Team deiner Community den Grund zeigen.',
  'crash.saveReport': 'Bericht speichern',
  'crash.reportSaved': 'Gespeichert. Schicke die Datei dem Team deiner Community.',
  'crash.details': 'Was das Spiel gemeldet hat',
  'crash.openReport': 'Ganzen Bericht öffnen',

  'cure.memory': 'Mit {memoryMb} MB spielen',
  'cure.defaultJava': 'Java des Launchers verwenden',
  'cure.keepPack': 'Ohne Update spielen',
  'cure.repair': 'Reparieren und spielen',
  'cure.setAsideMods': 'Eigene Mods beiseitelegen',
  'cure.resetConfig': 'Diese Datei zurücksetzen',
  'cure.skipBackup': 'Ohne Sicherung spielen',
  'cure.turnOff': 'Ausschalten und spielen',
  'cure.playAnyway': 'Trotzdem spielen',

  'menu.file': 'Datei',
  'menu.edit': 'Bearbeiten',
  'menu.view': 'Ansicht',
  'menu.window': 'Fenster',
  'menu.quit': 'Beenden',
  'menu.hide': 'Ausblenden',
  'menu.close': 'Schließen',
  'menu.minimize': 'Minimieren',
  'menu.undo': 'Rückgängig',
  'menu.redo': 'Wiederholen',
  'menu.cut': 'Ausschneiden',
  'menu.copy': 'Kopieren',
  'menu.paste': 'Einfügen',
  'menu.selectAll': 'Alles auswählen',
  'menu.zoomIn': 'Vergrößern',
  'menu.zoomOut': 'Verkleinern',
  'menu.resetZoom': 'Originalgröße',

  'notice.communityWarnings': 'Teile von community.json wurden ignoriert:',
  'notice.settingsRestored':
    'Die Einstellungsdatei war beschädigt. Sie wurde beiseitegelegt und die letzte intakte wiederhergestellt.',
  'notice.settingsReset':
    'Die Einstellungsdatei war beschädigt und wurde beiseitegelegt. Konten werden aus dem Schlüsselbund wiederhergestellt.',
  'notice.settingsUnwritable':
    'Die Einstellungen lassen sich nicht speichern. Prüfe, ob das Laufwerk voll oder schreibgeschützt ist. Deine Anmeldung liegt sicher im Schlüsselbund.',
  'notice.settingsNewer':
    'Deine Einstellungen stammen aus einer neueren Version und bleiben unverändert. Aktualisiere den Launcher, um sie zu nutzen.',
  'notice.notRemembered':
    'Der Schlüsselbund des Systems ist gesperrt oder fehlt. Eine Anmeldung gilt daher nur, bis du dieses Fenster schließt.',
  'notice.notRevoked':
    'Du bist hier abgemeldet, aber der Server konnte das Token nicht widerrufen. Es kann noch gültig sein. Wir versuchen es eine Woche lang erneut. Ändere zur Sicherheit dein Passwort auf der Website des Servers.',
  'notice.notRevocable':
    'Du bist hier abgemeldet. Bei dieser Kontoart lässt sich ein Token nicht widerrufen; es läuft von selbst ab.',
  'notice.signedOutEverywhere': 'Überall abgemeldet. Wir haben es geprüft: Das alte Token funktioniert nicht mehr.',
  'notice.tokenSurvived':
    'Du bist hier abgemeldet, aber das alte Token funktionierte danach noch. Andere Geräte können also noch angemeldet sein. Vielleicht war das Passwort falsch. Ändere es sicherheitshalber auf der Website des Servers.',
  'notice.signOutUnconfirmed':
    'Du bist hier abgemeldet. Der Server hat die Anfrage angenommen, aber wir konnten nicht prüfen, ob das alte Token jetzt ungültig ist.',
  'notice.communityBroken':
    'Diese Änderung an community.json ist nicht verwendbar, daher wird der letzte gültige Stand angezeigt:',
  'notice.proxyNotRemembered':
    'Der Schlüsselbund des Systems ist gesperrt oder fehlt. Das Proxy-Passwort bleibt daher nur erhalten, bis du dieses Fenster schließt.',
  'notice.launcherOutdated':
    'Die letzten Änderungen deiner Community brauchen einen neueren Launcher. Bis du ihn aktualisierst, bleibt alles wie bisher.',
  'notice.gameFolderMoved':
    'Java kann keinen Ordner verwenden, der deinen Windows-Benutzernamen im Pfad hat. Das Spiel liegt daher jetzt woanders. Wo, siehst du in den Einstellungen.',
  'notice.modsTurnedOff': 'Ausgeschaltet. Unter Mods kannst du das rückgängig machen.',
  'notice.repaired': 'Alle Dateien des Spiels wurden geprüft und sind jetzt in Ordnung.',
  'notice.modSettingsReset': 'Die Einstellungen der Mods wurden zurückgesetzt. Deine liegen im Sicherungsordner.',

  'error.unreachable': '{host} ist nicht erreichbar. Prüfe deine Verbindung oder versuche es später erneut.',
  'error.hostNotFound': '{host} wurde nicht gefunden. Prüfe die Adresse und deine Verbindung.',
  'error.timeout': '{host} hat nicht rechtzeitig geantwortet. Versuche es gleich noch einmal.',
  'error.certificate':
    'Das Zertifikat von {host} ist nicht vertrauenswürdig, daher wurde nichts gesendet. Prüfe die Uhr deines Computers oder melde es dem Server-Admin.',
  'error.proxy':
    'Dein Proxy konnte sich nicht mit {host} verbinden. Prüfe den Proxy in den Einstellungen oder den des Systems.',
  'error.tooManyRedirects': '{host} leitet zu oft weiter. Prüfe die Adresse oder melde es dem Server-Admin.',
  'error.unsafeRedirect':
    '{host} wollte zu einer anderen oder unverschlüsselten Adresse weiterleiten, daher haben wir abgebrochen. Melde es dem Server-Admin. {subject}',
  'error.replyTooLarge': 'Die Antwort von {host} ist zu groß. Prüfe die Adresse oder melde es dem Server-Admin.',
  'error.unreadableReply':
    '{host} hat eine unlesbare Antwort gesendet (HTTP {status}). Hat dieses WLAN eine Anmeldeseite, melde dich zuerst dort an; sonst versuche es später erneut.',
  'error.serverError': '{host} hat gerade eine Störung (HTTP {status}). Versuche es später erneut.',
  'error.serverBusy': '{host} erhält zu viele Anfragen. Warte kurz und versuche es erneut.',
  'error.wrongPassword': 'Anmeldename oder Passwort ist falsch. Prüfe beides und versuche es erneut.',
  'error.useEmail': 'Dieses Konto wurde migriert. Melde dich mit der E-Mail-Adresse statt mit dem Spielernamen an.',
  'error.tooManyAttempts': 'Zu viele Versuche. Dein Passwort kann trotzdem stimmen: Warte kurz und versuche es erneut.',
  'error.invalidToken': 'Laut Server ist das Token nicht mehr gültig. Melde dich erneut an.',
  'error.tokenHasProfile': 'Diese Anmeldung hat bereits ein Profil. Melde dich erneut an, um ein anderes zu wählen.',
  'error.credentialsMissing': 'Anmeldename oder Passwort fehlt. Gib beides ein.',
  'error.invalidSalt':
    'Der Server kann dieses Passwort nicht prüfen (ungültige Salt-Version). Setze dein Passwort auf seiner Website zurück.',
  'error.methodNotAllowed':
    '{host} erlaubt diese Art von Anfrage nicht. Prüfe die Serveradresse oder melde es dem Server-Admin.',
  'error.notFound': 'Der Anmeldedienst wurde auf {host} nicht gefunden. Prüfe die Serveradresse.',
  'error.unsupportedMediaType':
    '{host} hat das Format der Anfrage nicht akzeptiert. Vielleicht wird es von einem Proxy verändert; melde es dem Server-Admin.',
  'error.serverRefused': '{host} hat die Anfrage abgelehnt. Ist der Grund unklar, frag den Server-Admin.',
  'error.noProfile':
    'Deine Anmeldedaten stimmen, aber dieses Konto hat keinen Charakter oder keine Spiellizenz. Erstelle auf der Website des Servers einen Charakter und melde dich erneut an.',
  'error.twoFactorNeeded':
    'Dieses Konto nutzt Zwei-Faktor-Authentifizierung. Gib den Code aus deiner Authenticator-App ein.',
  'error.wrongPasswordOrCode': 'Passwort oder Code ist falsch. Warte auf einen neuen Code und versuche es erneut.',
  'error.passwordSignInOff': '{host} hat die Anmeldung mit Passwort deaktiviert. Melde dich stattdessen im Browser an.',
  'error.wrongProfile':
    'Die Antwort des Servers galt einem anderen Spieler, daher wurde nichts geändert. Melde dich erneut an.',
  'error.signInNeeded': 'Deine Anmeldung ist abgelaufen. Melde dich erneut an.',
  'error.badAddress': 'Das ist keine Webadresse. Sie sollte so aussehen: skin.example.org.',
  'error.notSignInServer': '{host} hat geantwortet (HTTP {status}), ist aber kein Anmeldeserver. Prüfe die Adresse.',
  'error.mojangClosed':
    'Mojang hat diesen Server abgeschaltet. Offizielle Konten nutzen jetzt die Microsoft-Anmeldung.',
  'error.serverMoved':
    'Dieser Server meldet Spieler über {host} an. Dein Passwort wurde nicht gesendet. Wenn du dieser Adresse vertraust, klicke noch einmal auf „Anmelden“.',
  'error.serverInUse': 'Du hast noch ein Konto auf {host}. Melde dich zuerst davon ab.',
  'error.signInDenied': 'Die Anmeldung wurde im Browser abgelehnt. Beginne von vorn, falls das ein Versehen war.',
  'error.codeExpired': 'Die Anmeldung hat zu lange gedauert und ist abgelaufen. Beginne von vorn.',
  'error.clientRejected':
    '{host} akzeptiert die Client-ID dieses Launchers nicht. Melde es dem Admin deiner Community.',
  'error.badIdToken':
    'Die von {host} gesendete Identität ließ sich nicht bestätigen. Prüfe die Uhr deines Computers oder melde es dem Server-Admin.',
  'error.xboxBanned': 'Xbox hat dieses Konto gesperrt. Näheres steht auf der Xbox-Seite zu Durchsetzungsmaßnahmen.',
  'error.xboxParentalControls':
    'Der Jugendschutz blockiert Onlinespiele. Bitte deine Eltern, sie in den Familieneinstellungen zu erlauben.',
  'error.xboxNoProfile':
    'Dieses Microsoft-Konto hat noch kein Xbox-Profil. Melde dich einmal auf xbox.com an, um eines zu erstellen, und versuche es erneut.',
  'error.xboxTerms': 'Akzeptiere die Xbox-Nutzungsbedingungen auf xbox.com und versuche es erneut.',
  'error.xboxCountry':
    'Xbox ist im Land oder in der Region dieses Kontos nicht verfügbar. Prüfe die Region in deinem Microsoft-Konto.',
  'error.xboxAgeProof': 'Dieses Konto braucht einen Altersnachweis. Erbringe ihn auf xbox.com und versuche es erneut.',
  'error.xboxTimeLimit':
    'Dieses Konto hat sein Spielzeitlimit erreicht. Versuche es später oder bitte deine Eltern, das Limit zu ändern.',
  'error.xboxChild':
    'Dieses Konto gehört einer Person unter 18. Ein Erwachsener muss es zuerst zu einer Microsoft-Familiengruppe hinzufügen.',
  'error.xboxAccountAction': 'Xbox braucht zuerst etwas von dir. Melde dich auf xbox.com an und versuche es erneut.',
  'error.xboxGamertag': 'Dein Gamertag muss geändert werden. Ändere ihn auf xbox.com und versuche es erneut.',
  'error.xboxOutage': 'Xbox hat gerade eine Störung. Versuche es später erneut.',
  'error.xboxRefused':
    'Xbox hat die Anmeldung abgelehnt ({subject}). Melde dich mit deinem Passwort auf xbox.com an und versuche es erneut.',
  'error.appNotApproved':
    'Die App-ID dieses Launchers ist von Mojang nicht freigegeben. Mit deinem Konto ist alles in Ordnung: Melde es dem Admin deiner Community.',
  'error.gameNotOwned':
    'Dieses Konto besitzt Minecraft: Java Edition nicht. Kaufe das Spiel oder nutze ein anderes Konto. Mit Game Pass musst du zuerst einmal den offiziellen Launcher starten.',
  'error.noPlayerName':
    'Dieses Konto hat noch keinen Spielernamen. Wähle einen auf minecraft.net und versuche es erneut.',
  'error.notPng': 'Diese Datei ist kein PNG-Bild oder ist beschädigt. Speichere sie als PNG und versuche es erneut.',
  'error.imageTooLarge': 'Dieses Bild ist zu groß. Erlaubt sind höchstens 4 MB und 2048 Pixel.',
  'error.badSkinSize': 'Dieses Bild hat die Größe {subject}. Ein Skin hat 64×64, 64×32 oder ein Vielfaches davon.',
  'error.badCapeSize': 'Dieses Bild hat die Größe {subject}. Ein Umhang hat 64×32, 22×17 oder ein Vielfaches davon.',
  'error.uploadUnsupported':
    '{host} nimmt diese Änderung von Launchern nicht an. Nimm sie auf der Website des Servers vor.',
  'error.diskFull':
    'Das Laufwerk ist voll. Gib Speicherplatz frei und klicke erneut auf „Spielen“; fertige Downloads bleiben erhalten.',
  'error.diskError':
    'Kein Zugriff auf {subject}. Stelle sicher, dass du dort Schreibrechte hast und kein anderes Programm darauf zugreift.',
  'error.badDownload': '{subject} von {host} kam beschädigt an und wurde verworfen. Versuche es später erneut.',
  'error.downloadMissing':
    '{subject} gibt es auf {host} nicht (HTTP {status}). Versuche es später erneut oder melde es dem Admin deiner Community.',
  'error.unsafePath':
    'Die Spieldateien verweisen auf einen Ort außerhalb des Spielordners ({subject}), daher haben wir abgebrochen. Melde es dem Admin deiner Community.',
  'error.unknownVersion':
    'Es gibt keine Minecraft-Version "{subject}". Wähle eine andere oder melde es dem Admin deiner Community.',
  'error.unknownLoader':
    'Diesen Modloader gibt es für diese Spielversion nicht ({subject}). Melde es dem Admin deiner Community.',
  'error.badGameFile':
    'Die Spieldatei {subject} ist nicht verwendbar. Lösche sie aus dem Spielordner und klicke erneut auf „Spielen“.',
  'error.noJava':
    'Mojang bietet kein Java ({subject}) für diesen Computer an. Installiere Java selbst und wähle es in den Einstellungen aus.',
  'error.badJava': 'Unter {subject} gibt es kein Java. Wähle es in den Einstellungen neu aus oder lass das Feld leer.',
  'error.javaTooOld':
    'Diese Spielversion braucht Java {subject} oder neuer. Wähle in den Einstellungen ein anderes Java oder lass das Feld leer.',
  'error.javaFailed':
    'Java konnte nicht gestartet werden ({subject}). Prüfe deinen Virenscanner oder wähle in den Einstellungen ein anderes Java.',
  'error.noAgent':
    'authlib-injector ließ sich nicht fehlerfrei herunterladen, ist aber nötig, damit das Spiel dein Konto nutzen kann. Prüfe deine Verbindung und versuche es erneut.',
  'error.flatLayout':
    '{host} nutzt Mojangs flaches Layout, das authlib-injector nicht unterstützt. Das Spiel kann dieses Konto daher nicht nutzen. Frag den Admin nach einer Adresse für authlib-injector.',
  'error.joinNotSeen':
    '{host} hat den Beitritt angenommen, ihn danach aber nicht bestätigt. Melde es dem Server-Admin.',
  'error.badSignature': 'Die Signatur von {host} passt nicht zum Schlüssel des Servers. Melde es dem Server-Admin.',
  'error.keychainUnavailable':
    'Der Schlüsselbund des Systems ist gesperrt oder antwortet nicht. Entsperre ihn und versuche es erneut; es wurde nichts gelöscht.',
  'error.newerData':
    'Diese Anmeldung wurde von einer neueren Version gespeichert und bleibt unverändert. Aktualisiere den Launcher.',
  'error.notOffered': 'Das ist hier nicht verfügbar.',
  'error.inputTooLong': 'Dieser Text ist zu lang. Erlaubt sind höchstens 4.096 Zeichen.',
  'error.busy': 'Das läuft bereits. Warte, bis es fertig ist.',
  'error.cancelled': 'Abgebrochen.',
  'error.unexpected':
    'Ein unerwarteter Fehler ist aufgetreten. Versuche es erneut. Bleibt er bestehen, klicke in den Einstellungen auf „Diagnosedaten kopieren“ und schicke sie dem Admin deiner Community.',
  'error.signInRefused': '{host} meldet: „{detail}“ Wenn das nichts erklärt, prüfe Anmeldenamen und Passwort.',
  'error.newTokenRefused':
    'Der Server hat das Token abgelehnt, das er gerade erneuert hatte. Enthält deine E-Mail-Adresse dort Großbuchstaben, kann es helfen, sie auf Kleinbuchstaben zu ändern.',
  'error.characterGone':
    'Diesen Charakter gibt es auf {host} nicht mehr. Vielleicht wurde er gelöscht oder umbenannt. Melde dich erneut an, um einen Charakter zu wählen.',
  'error.accountSuspended':
    'Dieses Minecraft-Konto ist gesperrt. Der Minecraft-Support kann dir sagen, warum und für wie lange.',
  'error.minecraftRefused':
    'Die Minecraft-Dienste haben diese Anmeldung abgelehnt. Sie blockieren manche Netzwerke: Schalte VPN und Proxy aus oder versuche es in einem anderen Netzwerk.',
  'error.gameRunning': 'Dein Spiel läuft und würde dadurch vom Server getrennt. Beende zuerst das Spiel.',
  'error.gameServerDown':
    'Deine Anmeldung ist in Ordnung, aber der Spielserver {host} antwortet nicht. Prüfe deine Verbindung oder versuche es später erneut.',
  'error.gameServerDropped':
    'Der Spielserver {host} hat die Verbindung ohne Begründung getrennt. Warte ein paar Sekunden und teste erneut.',
  'error.gameServerRefused': 'Der Spielserver {host} hat dich abgewiesen. Er meldet:',
  'error.notWhitelisted':
    'Deine Anmeldung ist in Ordnung, aber du stehst nicht auf der Gästeliste (Whitelist) von {host}. Bitte darum, eingetragen zu werden.',
  'error.bannedFromServer': 'Deine Anmeldung ist in Ordnung, aber du bist auf {host} gesperrt.',
  'error.otherSignInServer':
    'Der Spielserver {host} nutzt einen anderen Anmeldeserver als {subject} und kann deine Identität daher nicht bestätigen. Mit deinem Konto ist alles in Ordnung: Melde es dem Admin deiner Community.',
  'error.gameServerCannotVerify':
    'Der Spielserver {host} erreicht seinen Anmeldeserver nicht. Versuche es später erneut oder melde es dem Admin deiner Community.',
  'error.gameServerNeedsMods':
    'Deine Anmeldung ist in Ordnung. {host} lässt nur ein Spiel mit den passenden Mods herein, daher endet der Test hier. Klicke auf „Spielen“, um es auszuprobieren.',
  'error.gameServerNeedsGame':
    'Deine Anmeldung ist in Ordnung. {host} lässt nur das echte Spiel in der passenden Version herein, daher endet der Test hier. Klicke auf „Spielen“, um es auszuprobieren.',
  'error.gameServerOpen': 'Dein Konto kann beitreten. {host} hat dich hereingelassen, ohne deine Anmeldung zu prüfen.',
  'error.badArchive': '{subject} ist keine ZIP-Datei oder ist beschädigt.',
  'error.proxyLogin':
    'Der Proxy hat Benutzername und Passwort nicht akzeptiert. Gib beides in den Einstellungen unter „Proxy“ > „Manuell“ ein.',
  'error.badProxy': 'Eine Proxyadresse sieht so aus: proxy.example.org:8080 oder socks5://127.0.0.1:1080.',
  'error.socksLogin': 'Benutzername und Passwort funktionieren nur mit einem HTTP-Proxy, nicht mit SOCKS.',
  'error.notEnoughSpace':
    'Der Speicherplatz reicht nicht aus. Gib noch {subject} frei oder verschiebe den Spielordner in den Einstellungen.',
  'error.unsupportedComputer':
    'Mojang bietet das Spiel für diese Art von Computer ({subject}) nicht an, daher läuft es hier nicht. Es wurde nichts heruntergeladen.',
  'error.javaWrongProcessor': 'Dein eigenes Java ist für einen anderen Prozessortyp gemacht als den dieses Computers.',
  'error.needsRosetta':
    'Dieses Java braucht Rosetta. Führe im Terminal "softwareupdate --install-rosetta" aus und klicke erneut auf „Spielen“.',
  'error.commandTooLong':
    'Die Befehlszeile des Spiels ist zu lang für dieses System. Verschiebe den Spielordner in den Einstellungen an einen Ort mit kürzerem Pfad.',
  'error.gameFolderMissing':
    'Der Spielordner {subject} wurde nicht gefunden. Schließe sein Laufwerk an oder wähle seinen Ort in den Einstellungen mit „Spielordner verschieben“.',
  'error.moveIntoItself': 'Der Spielordner kann nicht in sich selbst verschoben werden. Wähle einen anderen Ordner.',
  'error.folderTaken': '{subject} enthält bereits Dateien, daher wurde nichts verschoben. Wähle einen anderen Ordner.',
  'error.badInstaller':
    'Das Installationsprogramm {subject} des Modloaders ist nicht verwendbar. Melde es dem Admin deiner Community.',
  'error.processorFailed':
    'Ein Schritt der Modloader-Installation ist fehlgeschlagen ({subject}). Klicke auf „Spielen“, um es erneut zu versuchen.',
  'error.packMissing': 'Das Modpack {subject} wurde nicht gefunden.',
  'error.notAPack':
    '{subject} ist kein Pack. Nenne die Instanz oder den Export eines Launchers, ein .mrpack, eine packwiz-pack.toml oder einen eigenen Ordner mit mods/ oder config/.',
  'error.packCurseForge':
    '{subject} ist ein CurseForge-Export, der seine Mods nur auflistet, und die vorhandenen Jars passen nicht dazu. 1. Importiere ihn in die CurseForge-App oder den Prism Launcher. 2. Nenne den Ordner dieser Instanz in "pack".',
  'error.packUnreadable': 'Die Datei {subject} des Modpacks enthält einen Fehler.',
  'error.packUnsafePath':
    'Das Modpack wurde abgelehnt: Sein Pfad {subject} führt aus dem Spielordner hinaus oder ist ein Name, den Windows nicht erlaubt.',
  'error.packLink':
    'Das Modpack wurde abgelehnt: {subject} ist eine Verknüpfung. Ein Modpack muss die Datei selbst enthalten.',
  'error.packClash':
    'Das Modpack hat zwei Einträge unter {subject}. Namen, die sich nur in der Groß- und Kleinschreibung unterscheiden, gelten als gleich.',
  'error.packTooLarge':
    '{subject} ist zu groß. Ein Modpack darf 100.000 Dateien und 20 GB umfassen, mit 2 GB pro Datei und 32 MB pro Index.',
  'error.packLoader': '{subject} darf höchstens einen Modloader nennen: Fabric, Quilt, Forge oder NeoForge.',
  'error.packNoAddress':
    'Das Pack nennt keine Download-Adresse für {subject}. Der Betreiber kann es mit "ashgate release" veröffentlichen, das solche Dateien findet.',
  'error.packUnhashed':
    'Das Modpack nennt keinen verwendbaren Hash für {subject}. Exportiere es erneut oder führe "packwiz refresh --build" aus.',
  'error.packFileMissing': 'Das Modpack nennt {subject}, enthält die Datei aber nicht.',
  'error.packFileChanged':
    '{subject} hat nicht den Hash, den das Modpack nennt. Wahrscheinlich liefert ein Cache eine alte Datei, Git hat die Zeilenenden geändert oder sie wurde ohne "packwiz refresh" bearbeitet.',
  'error.packWebPage':
    '{host} hat statt {subject} eine Webseite gesendet. Vermutlich fehlt die Datei dort oder die Adresse ist kein direkter Download.',
  'error.packNeedsVersion':
    '"{subject}" hat einen Modloader, aber weder dort noch im Modpack ist eine Spielversion angegeben. Ergänze "version" in community.json.',
  'error.updateSkipped': 'Das Update der Mods wurde nicht abgeschlossen.',
  'error.updateDamaged':
    'Das Update wurde auf diesem Computer beschädigt und daher nicht ausgeführt. Es wird erneut heruntergeladen.',
  'error.updateMustWait': 'Beende zuerst das Spiel und aktualisiere dann.',
  'error.unspellableFolder':
    'Java kann den Ordner {subject} wegen der Zeichen in seinem Namen nicht verwenden. Wähle in den Einstellungen mit „Spielordner verschieben“ einen, dessen Name nur aus Buchstaben von A bis Z und Ziffern besteht.',
  'error.unspellableJava': 'Dein eigenes Java kann wegen der Zeichen im Pfad nicht aus {subject} starten.',
  'error.unspellableName':
    'Windows würde deinen Spielernamen {subject} als Fragezeichen an das Spiel übergeben, und Server würden dich abweisen. Stelle in den Regionseinstellungen von Windows die „Sprache für Unicode-inkompatible Programme“ auf die deines Namens und starte den Computer neu. Oder wähle einen Namen aus Buchstaben von A bis Z.',
  'error.signOutNeedsEmail':
    '{host} hat dich über den Namen deiner Figur nicht abgemeldet. Gib deine E-Mail-Adresse ein und versuche es erneut.',
  'error.noHttps':
    '{host} bietet dort keine verschlüsselte Verbindung, daher wurde nichts gesendet. Nutzt der Server einfaches HTTP, muss die Adresse mit http:// beginnen.',
  'error.browserRefused':
    '{host} hat diese Anmeldung abgelehnt. Ist deine E-Mail-Adresse noch nicht bestätigt, bestätige sie auf der Seite. Die Anmeldung mit Passwort zeigt vielleicht den Grund.',
  'error.uploadTooLarge':
    'Diese Datei ist zu groß für {host}. Wähle ein kleineres Bild oder bitte den Betreiber, mehr zu erlauben.',
  'error.uploadForbidden':
    '{host} erlaubt diesem Konto diese Änderung nicht. Versuche es auf der Website des Servers oder frage den Betreiber.',
  'error.armsKept':
    '{host} hat das Bild angenommen, aber die andere Armform behalten, vielleicht weil es das Bild schon kannte. Ändere die Arme auf der Website.',
  'error.skinHostUnlisted':
    'Dein Skin liegt auf {host}, das der Anmeldeserver nicht in seinen skinDomains nennt. Das Spiel kann ihn daher nicht zeigen. Sag dem Betreiber Bescheid.',
  'error.gamePreparing': 'Das Spiel wird gerade vorbereitet. Teste danach erneut oder brich es zuerst ab.',
  'error.archiveTooLarge':
    '{subject} enthält zu viele Dateien. Die Grenze liegt bei 200.000 für ein Zip und 100.000 für ein Pack.',
  'error.packPathTooLong':
    'Der Pfad {subject} im Pack ist zu lang. Die Grenze liegt bei 500 Zeichen und 255 Bytes je Name.',
  'error.noRoomForBackup':
    'Das Spiel wechselt gleich Version oder Loader, und für eine Sicherung deiner Welten ({subject}) fehlt der Platz. Schaffe Speicherplatz und drücke Spielen, oder fahre ohne Sicherung fort.',
  'error.backupFailed':
    'Deine Welten konnten vor dem Wechsel von Version oder Loader nicht gesichert werden: {subject} ist nicht nutzbar. Drücke erneut Spielen oder fahre ohne Sicherung fort.',
  'error.packTwoIndexes':
    'Das Pack hat zwei Indexdateien ({subject}), eine ist wohl veraltet. Lösche sie oder nenne die richtige in "pack".',
  'error.packIsServer':
    '{subject} ist der Ordner eines Spielservers, mit Passwörtern und Welt. Nenne in "pack" die Instanz, in der du spielst, oder nur den mods-Ordner des Servers.',
  'error.packLineEndings':
    'Die Zeilenenden von {subject} wurden nachträglich geändert, wohl durch Git. Trage "* -text" in .gitattributes ein und führe "packwiz refresh" aus.',
  'error.ownModFault': 'Mit diesen Mods würde das Spiel nicht starten.',
  'error.ownModsForbidden': 'Diese Community erlaubt keine eigenen Mods. Ressourcenpakete und Shader sind erlaubt.',
  'error.notAnAddition': '{subject} ist keine Mod (.jar), kein Ressourcenpaket und kein Shader (.zip).',
  'error.additionTooLarge': '{subject} ist größer als 500 MB. Lege die Datei selbst in den Spielordner.',
  'error.additionExists': '{subject} ist schon da.',
  'error.gameInUse': 'Das geht nicht, während das Spiel startet oder läuft.',
  'error.proxyPasswordAgain': 'Die Adresse des Proxys hat sich geändert. Gib sein Passwort erneut ein.',

  'broken.title': 'Dieser Launcher ist nicht richtig eingerichtet',
  'broken.hint':
    'Schicke dies dem Admin deiner Community oder korrigiere die Datei und starte erneut. Deine Konten bleiben unverändert.',
  'problem.atLine': 'Zeile {line}: {message}',
  'problem.unreadable': 'Die Datei lässt sich nicht lesen ({subject}). Prüfe Name und Speicherort.',
  'problem.tooLarge': 'Die Datei ist größer als 256 KiB. Bilder gehören in eigene Dateien.',
  'problem.empty': 'Die Datei ist leer. Sie braucht mindestens "id" und "name".',
  'problem.curlyQuotes': 'Bei "{key}" stehen typografische Anführungszeichen. Ersetze sie durch gerade (").',
  'problem.widePunctuation':
    'Bei "{key}" steht ein Komma, ein Doppelpunkt, eine Klammer oder ein Leerzeichen in voller Breite. Gib das Zeichen mit englischem Tastaturlayout neu ein.',
  'problem.notPlainText':
    'Die Datei darf nur den Text von { bis } enthalten. Speichere sie als reinen Text ohne Formatierung.',
  'problem.unreadableText':
    'Einige Zeichen von "{key}" sind nicht lesbar. Gib sie neu ein und speichere die Datei als UTF-8.',
  'problem.missingQuote': 'Dem Text von "{key}" fehlt das schließende Anführungszeichen. Ergänze es (").',
  'problem.innerQuotes': 'Der Text von "{key}" enthält Anführungszeichen. Schreibe jedes als \\".',
  'problem.backslash': 'Der Text von "{key}" enthält einen einzelnen Backslash. Schreibe ihn doppelt (\\\\).',
  'problem.hashComment': 'Kommentare beginnen mit //, nicht mit #.',
  'problem.needsDoubleQuotes': 'Schlüssel und Text bei "{key}" gehören in gerade doppelte Anführungszeichen (").',
  'problem.needsBraces': 'Jeder Listeneintrag gehört in geschweifte Klammern: [{ "{key}": … }].',
  'problem.missingComma': 'Nach diesem Wert fehlt ein Komma. Ergänze es.',
  'problem.syntax':
    'Das ist kein gültiges JSON. Prüfe die geraden Anführungszeichen ("), Kommas und Klammern hier und direkt darüber: {subject}',
  'problem.duplicateKey': '"{key}" ist doppelt angegeben. Entferne eine Angabe.',
  'problem.missing': '"{key}" fehlt oder ist leer. Ergänze die Angabe.',
  'problem.unknownKey': '"{key}" ist kein bekannter Schlüssel und wird ignoriert. Meintest du "{subject}"?',
  'problem.tooLong': '"{key}" ist zu lang. Die Grenze liegt bei {subject}.',
  'problem.needsQuotes': 'Der Wert von "{key}" braucht Anführungszeichen. Schreibe "{subject}".',
  'problem.needsText': '"{key}" muss Text in Anführungszeichen sein.',
  'problem.needsBoolean': '"{key}" muss true oder false sein.',
  'problem.needsList': '"{key}" muss eine Liste in eckigen Klammern sein.',
  'problem.needsObject': '"{key}" muss Schlüssel und Werte in geschweiften Klammern enthalten.',
  'problem.badId': '"{key}" erlaubt bis zu 40 Buchstaben (a-z), Ziffern und Bindestriche, z. B. "oak-vale".',
  'problem.badColor': '"{key}" muss eine Farbe wie "#3fa66b" sein.',
  'problem.badUrl': '"{key}" muss eine Webadresse wie "skin.example.org" sein.',
  'problem.badLayout': '"{key}" muss "flat" oder "injector" sein.',
  'problem.badMemory': '"{key}" muss eine Zahl in Megabyte von 512 bis 65536 sein, z. B. 4096.',
  'problem.badVersion': '"{key}" muss eine Versionsnummer wie "1.21.4" oder "0.16.10" sein.',
  'problem.badGameServer': '"{key}" muss eine Adresse wie "play.example.org" oder "play.example.org:25566" sein.',
  'problem.badLanguage': '"{key}" muss ein Sprachcode wie "en" oder "zh-CN" sein.',
  'problem.badClientId': '"{key}" muss die „Anwendungs-ID (Client)“ deiner Microsoft-App sein.',
  'problem.noWayToSignIn':
    'Mit "{key}" auf false und ohne "authServers" kann sich niemand anmelden. Füge einen Server hinzu.',
  'problem.artworkOutside':
    '"{key}" führt aus dem Ordner dieser Datei hinaus ({subject}). Lege das Bild neben die Datei und gib nur seinen Namen an.',
  'problem.artworkMissing': '"{key}" verweist auf {subject}, aber das gibt es nicht. Prüfe Name und Dateiendung.',
  'problem.artworkType':
    '"{key}" ({subject}) muss ein Bild mit höchstens 20 MB sein: PNG für das Symbol; PNG, JPEG oder WebP für den Hintergrund.',
  'problem.guessedEncoding':
    'Die Datei wurde als {subject} gelesen. Falls Text falsch aussieht, speichere sie als UTF-8.',
  'problem.loaderNeedsVersion': '"{key}" braucht eine Spielversion. Ergänze daneben "version".',
  'problem.twoLoaders': '"{key}" und "{subject}" sind zwei Modloader für ein Spiel. Entferne einen.',
  'problem.gameIdTaken': '"{key}" ({subject}) ist bereits vergeben. Wähle einen anderen Wert.',
  'problem.badJvmArgs':
    'Jeder Eintrag in "{key}" muss eine Java-Option wie "-XX:+UseZGC" sein, aber nicht -cp oder -jar.',
  'problem.memoryFlag':
    '-Xmx in "{key}" wird ignoriert, weil Spieler den Arbeitsspeicher selbst wählen können. Verwende "memoryMb".',
  'problem.packMissing': '"{key}" verweist auf {subject}, aber das gibt es nicht. Prüfe Name und Dateiendung.',
  'problem.needsHttps':
    '"{key}" muss mit https:// beginnen. Über unverschlüsseltes HTTP könnten andere verändern, was Spieler erhalten.',
  'problem.badKey':
    '"{key}" muss ein öffentlicher Schlüssel sein, wie ihn "ashgate keygen" ausgibt, und mit ed25519: beginnen. Trage hier nie den privaten Schlüssel ein.',
  'problem.badDate': '"{key}" muss ein Datum sein, das mit dem Jahr beginnt, z. B. "2027-01-09".',
  'problem.badMoment': '"{key}" muss ein Zeitpunkt wie "2027-01-09T18:00+01:00" sein.',
  'problem.badJava': '"{key}" muss 8, 16, 17, 21 oder 25 sein.',

  'mods.title': 'Mods',
  'mods.hint': 'Hier entscheidest du. Deine Auswahl gilt ab dem nächsten Spielstart.',
  'mods.noneOptional': 'Alle spielen mit denselben Mods; keine ist optional.',
  'mods.required': {
    one: '{count} Mod ist immer installiert',
    other: '{count} Mods sind immer installiert',
  },
  'mods.lastUpdate': 'Letztes Update',
  'mods.reset': 'Mod-Einstellungen zurücksetzen',
  'mods.resourcePacks': 'Ressourcenpakete',
  'mods.resourcePack': 'Ressourcenpaket',
  'mods.shader': 'Shader',
  'mods.search': 'Suchen',
  'mods.list': 'Liste',
  'mods.add': 'Datei hinzufügen…',
  'mods.remove': '{name} entfernen',
  'mods.own': 'Deine eigenen',
  'mods.optional': 'Optional',
  'mods.ownHint':
    'Ziehe eine Mod, ein Ressourcenpaket oder einen Shader auf dieses Fenster. Pakete und Shader wählst du dann im Spiel.',
  'mods.ownPacksHint':
    'Ziehe ein Ressourcenpaket auf dieses Fenster und wähle es dann im Spiel. Dieses Spiel nimmt keine eigenen Mods.',
  'mods.noneFound': 'Dazu passt nichts.',
  'mods.resetQuestion':
    'Jede Mod bekommt wieder die Einstellungen der Community. Deine kommen in den Sicherungsordner.',

  'pack.changed': 'Dein Spiel wurde aktualisiert',
  'pack.kept': 'Die Mods ließen sich nicht aktualisieren, daher spielst du mit den bisherigen.',
  'pack.added': 'Neu: {names}',
  'pack.updated': 'Aktualisiert: {names}',
  'pack.removed': 'Entfernt: {names}',
  'pack.backups': 'In den Sicherungsordner verschoben: {names}',
  'pack.otherFiles': {
    one: '{count} weitere Datei wurde geändert.',
    other: '{count} weitere Dateien wurden geändert.',
  },
  'pack.openBackups': 'Sicherungsordner öffnen',
  'pack.worldsBackedUp':
    'Version oder Mods des Spiels haben sich geändert. Deine Welten wurden vorher in den Sicherungsordner kopiert.',

  'date.long': '{day}. {month} {year}',
  'date.months': 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember',
  'news.title': 'Neuigkeiten',
  'news.unread': 'Neu',
  'news.none': 'Zurzeit gibt es keine Neuigkeiten.',
  'news.loading': 'Neuigkeiten werden geladen…',
  'news.failed': 'Die Neuigkeiten konnten nicht geladen werden.',

  'update.ready': 'Version {version} des Launchers ist bereit.',
  'update.install': 'Aktualisieren und neu starten',
  'update.opened':
    'Beende zuerst diesen Launcher. Schließe dann das Update im geöffneten Fenster ab und starte den Launcher neu.',
  'update.later': 'Später',
  'advice.plainHttp': 'Nutzt der Server einfaches HTTP, schreibe http:// vor die Adresse.',
  'advice.minecraftToken':
    'Wenn du dich über eine andere Seite registriert hast, ist dein Passwort hier das „Minecraft Token“ auf deiner Kontoseite. Ein vergessenes Passwort kann nur ein Administrator zurücksetzen.',
  'advice.packwizRefresh': 'Führe im Ordner des Packs "packwiz refresh" aus.',
  'folder.startEmpty':
    'Dein Spielordner {from} ist nicht da, daher kann nichts verschoben werden. In {to} beginnst du mit einem leeren Spiel, ohne deine Welten. Den alten Ordner kannst du wieder wählen, sobald er zurück ist.',
  'folder.startEmptyYes': 'Dort leer beginnen',
  'folder.takeUp':
    '{to} enthält bereits ein Spiel. Dieses verwenden? Was in {from} liegt, bleibt dort und wird weder verschoben noch gelöscht.',
  'folder.takeUpYes': 'Diesen Ordner verwenden',
  'finding.missing': '{name} braucht {other} {needs}, das fehlt.',
  'finding.wrongVersion': '{name} braucht {other} {needs}, vorhanden ist aber Version {found}.',
  'finding.otherGame': '{name} ist für Minecraft {needs} gemacht, nicht für {found}.',
  'finding.otherLoader': '{name} ist für einen anderen Mod-Loader gemacht.',
  'finding.breaks': '{name} funktioniert nicht zusammen mit {other} {found}.',
  'finding.duplicate': '{name} ist doppelt vorhanden.',
  'finding.java': '{name} braucht Java {needs}, das Spiel läuft aber mit Java {found}.',
  'finding.notAJar': '{name} ist kein Mod-Jar: Es ist kein Zip oder beschädigt.',
  'page.download': 'Für {system} herunterladen',
  'page.windowsWarning':
    'Meldet Windows, der Computer sei geschützt worden, wähle „Weitere Informationen“ und dann „Trotzdem ausführen“.',
  'page.macWarning':
    'Blockiert macOS das Programm, öffne die Systemeinstellungen, dann „Datenschutz & Sicherheit“, und wähle „Dennoch öffnen“.',
  'page.none': 'Hier gibt es noch kein Installationsprogramm. Frag den Betreiber deiner Community.',
  'page.ownLauncher': 'Wenn du deinen eigenen Launcher behältst',
  'page.pack': 'Die Mods von {name} als .mrpack',
  'page.drag': 'Zieh dies auf deinen Launcher, um den Anmeldeserver hinzuzufügen',
  'page.server': 'Der Spielserver:',
  'page.legal': 'Kein offizielles Minecraft-Produkt. Du musst das Spiel besitzen.',
  'owner.community':
    '{name} gehört zu den Mods der Community, das kann nur ihr Team beheben. Schicke ihm einen Bericht.',
  'owner.optional': '{name} ist optional, du kannst ohne spielen.',
  'owner.own': '{name} ist eine deiner eigenen Mods.',
  'size.units': ', kB MB GB',
  'bring.title': 'Meine Sachen mitnehmen',
  'bring.offer': 'Du hast auf diesem Computer schon gespielt. Tasten, Welten und Ressourcenpakete können mitkommen.',
  'bring.hint': 'Sie werden kopiert. Der andere Launcher behält alles, und hier wird nichts ersetzt.',
  'bring.none': 'Auf diesem Computer wurde kein Spiel eines anderen Launchers gefunden.',
  'bring.from': 'Aus',
  'bring.settings': 'Tasten, Maus, Ton und Barrierefreiheit',
  'bring.worlds': 'Welten',
  'bring.waypoints': 'Wegpunkte',
  'bring.resourcePacks': 'Ressourcenpakete',
  'bring.confirm': 'Mitnehmen',
  'bring.done': 'Fertig. Beim nächsten Start ist alles da.',
  'bring.kept': 'Nicht kopiert, weil der Name hier schon vorkommt: {count}',
} satisfies Messages;

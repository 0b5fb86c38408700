import type { Messages } from '../translate';

export default {
  'common.cancel': 'Anuluj',
  'common.close': 'Zamknij',
  'common.back': 'Wstecz',
  'common.tryAgain': 'Spróbuj ponownie',
  'common.copied': 'Skopiowano',
  'common.openPage': 'Otwórz {host}',
  'common.dismiss': 'Ukryj',
  'common.working': 'Czekaj…',
  'brand.tagline': 'Zaloguj się raz. Graj, kiedy chcesz.',
  'header.links': 'Linki społeczności',
  'header.accounts': 'Konta',
  'header.settings': 'Ustawienia',
  'header.switchTo': 'Przełącz na {name} ({server})',

  'signIn.title': 'Witaj',
  'signIn.titleAgain': 'Witaj ponownie, {name}',
  'signIn.titleAdd': 'Dodaj konto',
  'signIn.expired': 'Sesja wygasła. Zaloguj się ponownie, aby kontynuować.',
  'signIn.server': 'Serwer',
  'signIn.noServer': 'Na początek dodaj serwer logowania swojej społeczności.',
  'signIn.goesTo': 'Twoje hasło trafi do {host}',
  'signIn.insecure': 'Ten serwer używa nieszyfrowanego HTTP. Inne osoby w twojej sieci mogą odczytać twoje hasło.',
  'signIn.loginName': 'E-mail lub nazwa gracza',
  'signIn.email': 'E-mail',
  'signIn.password': 'Hasło',
  'signIn.showPassword': 'Pokaż hasło',
  'signIn.hidePassword': 'Ukryj hasło',
  'signIn.capsLock': 'Caps Lock jest włączony',
  'signIn.code': 'Kod weryfikacyjny',
  'signIn.remember': 'Nie wylogowuj mnie',
  'signIn.submit': 'Zaloguj się',
  'signIn.working': 'Logowanie…',
  'signIn.wait': 'Możesz spróbować ponownie za {seconds} s.',
  'signIn.withBrowser': 'Zaloguj się w przeglądarce',
  'signIn.withMicrosoft': 'Zaloguj się przez Microsoft',
  'signIn.register': 'Utwórz konto',
  'signIn.forget': 'Zapomnij to konto',
  'signIn.waitMinutes': 'Możesz spróbować ponownie za {count} min.',
  'signIn.useAccountOf': 'Użyj swojego konta w {name}.',
  'signIn.forgot': 'Nie pamiętasz hasła?',
  'signIn.usePassword': 'Użyj hasła',
  'signIn.continueAs': 'Kontynuuj jako {name}',
  'choose.title': 'Kto gra?',
  'choose.hint': 'To konto ma kilka postaci. Pozostałe możesz dodać później.',
  'browser.title': 'Kontynuuj w przeglądarce',
  'browser.hint': 'Otworzyliśmy stronę logowania. Wróć tutaj, gdy skończysz.',
  'browser.codeHint': 'Wpisz ten kod na stronie {page}',
  'browser.waiting': 'Czekamy, aż skończysz…',
  'browser.copyCode': 'Kopiuj kod',
  'browser.copyLink': 'Kopiuj link',
  'browser.reopen': 'Otwórz stronę ponownie',
  'browser.useCode': 'Użyj kodu',
  'browser.done': 'Możesz zamknąć tę kartę i wrócić do launchera.',
  'server.add': 'Dodaj serwer',
  'server.remove': 'Usuń ten serwer',
  'server.address': 'Adres serwera',
  'server.hint': 'Adres strony ze skórkami, np. skin.example.org. Możesz też przeciągnąć jej link do tego okna.',
  'server.dropped': 'Dodać ten serwer? Dodawaj tylko serwery, którym możesz powierzyć hasło.',
  'server.confirm': 'Dodaj',
  'server.looking': 'Szukanie serwera…',
  'server.changed':
    'Twoja społeczność loguje teraz graczy w {name}. Konto w {old} zostaje, ale może już nie wpuszczać na serwer gry.',
  'server.signInAt': 'Zaloguj się w {name}',
  'accounts.add': 'Dodaj konto',
  'accounts.current': 'W użyciu',
  'accounts.needsSignIn': 'Wymaga logowania',
  'accounts.gone': 'Już nie istnieje',

  'profile.copyUuid': 'Kopiuj UUID',
  'profile.character': 'Obróć postać gracza {name}',
  'profile.changeSkin': 'Zmień skórkę',
  'profile.signOut': 'Wyloguj się',
  'profile.signOutEverywhere': 'Wyloguj się wszędzie',
  'profile.signOutOnPage':
    'Jeszcze nigdzie cię nie wylogowano. Dokończ w przeglądarce, w ustawieniach konta na {host}.',
  'profile.signInAgain': 'Zaloguj się ponownie',
  'connection.checking': 'Sprawdzanie…',
  'connection.ready': 'Zalogowano',
  'connection.offline': 'Offline',
  'connection.blocked': 'Wymaga uwagi',
  'connection.keychainLocked': 'Hasła zablokowane',
  'connection.retrying': 'Konto zachowane, próbujemy dalej.',
  'everywhere.hint': 'Konto {login} zostanie wylogowane na wszystkich urządzeniach. Wpisz hasło, aby potwierdzić.',
  'everywhere.confirm': 'Wyloguj się wszędzie',
  'everywhere.email': 'Niektóre strony potrzebują do tego adresu e-mail. Podaj ten użyty przy rejestracji.',
  'skin.title': 'Skórka i peleryna',
  'skin.kind': 'Co zmienić',
  'skin.skin': 'Skórka',
  'skin.cape': 'Peleryna',
  'skin.model': 'Ręce',
  'skin.classic': 'Klasyczne',
  'skin.slim': 'Smukłe',
  'skin.pick': 'Wybierz plik PNG…',
  'skin.drop': 'lub upuść go tutaj',
  'skin.preview': 'Podgląd',
  'skin.upload': 'Prześlij',
  'skin.resetSkin': 'Resetuj skórkę',
  'skin.resetCape': 'Usuń pelerynę',
  'skin.wear': 'Załóż: {name}',
  'skin.noCapes': 'To konto nie ma peleryn.',

  'play.play': 'Graj',
  'play.checking': 'Sprawdzanie sesji…',
  'play.preparing': 'Przygotowywanie gry…',
  'play.downloading': '{done} z {total} · {speed}/s',
  'play.progress': 'Pobieranie gry',
  'play.running': 'Gra działa. Możesz zamknąć to okno.',
  'play.unverified': 'Nie udało się teraz sprawdzić sesji, więc serwer może cię nie wpuścić.',
  'play.crashed': 'Gra zakończyła się z kodem {code}. Przyczyna może być na końcu dziennika.',
  'play.log': 'Koniec dziennika gry',
  'play.withoutJoining': 'Uruchom bez dołączania',
  'play.copyLog': 'Kopiuj dziennik',
  'play.latest': 'Najnowsza wersja',
  'play.changeVersion': 'Zmień wersję',
  'play.downloadingFiles': 'Pliki: {done} z {total} · {speed}/s',
  'play.secondsLeft': 'Jeszcze {count} s',
  'play.minutesLeft': 'Jeszcze {count} min',
  'play.moving': 'Przenoszenie folderu gry',
  'play.stop': 'Zatrzymaj',
  'play.stopping': 'Zatrzymywanie gry…',
  'play.exitCode': 'Gra zakończyła się z kodem {code}.',
  'play.game': 'Gra',
  'play.pack': 'Z modami',
  'play.repair': 'Napraw',
  'play.installingLoader': 'Instalowanie loadera modów: krok {done} z {total}',
  'play.backingUp': 'Kopiowanie światów',
  'version.title': 'Wersja gry',
  'version.installed': '{version} (zainstalowana)',
  'gameServer.asking': 'Sprawdzanie…',
  'gameServer.offline': 'Niedostępny',
  'gameServer.online': 'Online · {latency} ms',
  'gameServer.players': '{online}/{max} online · {latency} ms',
  'test.title': 'Test połączenia',
  'test.hint': 'Te same testy co przy dołączaniu do serwera.',
  'test.token': 'Twoja sesja jest ważna',
  'test.join': 'Serwer logowania pozwala ci dołączyć',
  'test.hasJoined': 'Serwer gry może cię zweryfikować',
  'test.signature': 'Twój profil ma poprawny podpis',
  'test.passed': 'Zaliczono',
  'test.failed': 'Nie zaliczono',
  'test.skipped': 'Nie sprawdzono',
  'test.allGood':
    'Możesz dołączyć z tego konta. Jeśli gra nadal pokazuje „Nieprawidłowa sesja”, uruchom ją stąd ponownie. Jeśli to nie pomoże, serwer gry używa innego serwera logowania.',
  'test.gameServer': 'Serwer gry cię wpuszcza',
  'test.admitted': 'Możesz dołączyć z tego konta: serwer gry sprawdził je i cię wpuścił.',

  'settings.language': 'Język',
  'settings.automatic': 'Automatycznie',
  'settings.memory': 'Pamięć dla gry (MB)',
  'settings.memoryHint': 'Od {min} do {max}. Puste pole oznacza {default}.',
  'settings.java': 'Własna Java',
  'settings.javaHint': 'Zostaw puste, a właściwa Java zainstaluje się sama.',
  'settings.browse': 'Przeglądaj…',
  'settings.save': 'Zapisz',
  'settings.openFolder': 'Otwórz folder gry',
  'settings.diagnostics': 'Kopiuj diagnostykę',
  'settings.about': 'Ashgate {version}. To nie jest oficjalny produkt Minecraft.',
  'settings.testBuild': 'To wersja testowa, nieprzeznaczona dla graczy.',
  'settings.folder': 'Folder gry: {folder}',
  'settings.moveFolder': 'Przenieś folder gry',

  'proxy.title': 'Proxy',
  'proxy.system': 'Systemowe',
  'proxy.none': 'Brak',
  'proxy.manual': 'Ręczne',
  'proxy.address': 'Adres proxy',
  'proxy.addressHint': 'Np. proxy.example.org:8080 lub socks5://127.0.0.1:1080.',
  'proxy.user': 'Nazwa użytkownika proxy',
  'proxy.password': 'Hasło proxy',

  'crash.gameMemory': 'Grze zabrakło pamięci. Przydziel jej więcej.',
  'crash.computerMemory': 'Komputerowi zabrakło pamięci. Zamknij inne programy lub przydziel grze mniej.',
  'crash.heapRefused': 'Java nie dostała żądanej ilości pamięci. Przydziel grze mniej i użyj 64-bitowej Javy.',
  'crash.killed':
    'System zamknął grę, najpewniej z braku pamięci w komputerze. Zamknij inne programy lub przydziel grze mniej.',
  'crash.javaTooOld': 'Ta Java jest za stara dla gry lub jednego z modów.',
  'crash.javaTooNew': 'Ta Java jest za nowa dla tej wersji gry.',
  'crash.javaOption':
    'Ta Java nie przyjmuje jednej z opcji uruchamiania gry. Jeśli to Java launchera, powiadom administratora społeczności.',
  'crash.javaProcessor': 'Ta Java i biblioteki gry są przeznaczone dla różnych procesorów.',
  'crash.noOpenGl': 'Sterownik graficzny nie obsługuje OpenGL. Zainstaluj sterownik od producenta karty graficznej.',
  'crash.driver': 'Sterownik graficzny uległ awarii. Zaktualizuj go i wyłącz shadery.',
  'crash.noXrandr': 'Ta wersja wymaga programu xrandr. Zainstaluj pakiet xrandr lub x11-xserver-utils.',
  'crash.resourcePack': 'Paczka zasobów za bardzo obciąża kartę graficzną. Wyłącz tę paczkę.',
  'crash.modConflict': 'Brakuje moda albo dwa mody są ze sobą niezgodne. Ich nazwy są w dzienniku.',
  'crash.duplicateMod': 'Jeden z modów jest zainstalowany dwa razy. Usuń własną kopię.',
  'crash.brokenConfig': 'Plik konfiguracyjny moda jest uszkodzony.',
  'crash.damagedInstall': 'Niektóre pliki gry są uszkodzone.',
  'crash.nativeLibrary': 'Nie udało się wczytać jednej z bibliotek gry. Sprawdź, czy nie usuwa jej antywirus.',
  'crash.misnamedMod':
    'Mod został rozpakowany albo w nazwie jego pliku nie ma liter łacińskich. Użyj samego pliku .jar o nazwie z liter łacińskich.',
  'crash.modFailed':
    'Jeden z modów się nie uruchomił. Jeśli to twój mod, usuń go. Jeśli nie, powiadom administratora społeczności.',
  'crash.mixin': 'Mod nie zdołał wprowadzić zmian w grze. Usuń własne mody lub powiadom administratora społeczności.',
  'crash.badEntity':
    'Coś w świecie spowodowało awarię gry. Wyślij plik z folderu crash-reports administratorowi społeczności.',

  'cure.memory': 'Graj z {memoryMb} MB',
  'cure.defaultJava': 'Użyj Javy launchera',
  'cure.keepPack': 'Graj bez aktualizacji',
  'cure.repair': 'Napraw i graj',
  'cure.setAsideMods': 'Wyłącz moje mody',
  'cure.resetConfig': 'Resetuj ten plik',
  'cure.skipBackup': 'Graj bez kopii',

  'menu.file': 'Plik',
  'menu.edit': 'Edycja',
  'menu.view': 'Widok',
  'menu.window': 'Okno',
  'menu.quit': 'Zakończ',
  'menu.hide': 'Ukryj',
  'menu.close': 'Zamknij',
  'menu.minimize': 'Minimalizuj',
  'menu.undo': 'Cofnij',
  'menu.redo': 'Ponów',
  'menu.cut': 'Wytnij',
  'menu.copy': 'Kopiuj',
  'menu.paste': 'Wklej',
  'menu.selectAll': 'Zaznacz wszystko',
  'menu.zoomIn': 'Powiększ',
  'menu.zoomOut': 'Pomniejsz',
  'menu.resetZoom': 'Rzeczywisty rozmiar',

  'notice.communityWarnings': 'Pominięto fragmenty community.json:',
  'notice.settingsRestored': 'Plik ustawień był uszkodzony. Odłożono go i przywrócono ostatnią poprawną wersję.',
  'notice.settingsReset': 'Plik ustawień był uszkodzony i został odłożony. Konta przywrócono z magazynu haseł.',
  'notice.settingsUnwritable':
    'Nie można zapisać ustawień. Sprawdź, czy dysk nie jest pełny lub tylko do odczytu. Twoja sesja jest bezpieczna w magazynie haseł.',
  'notice.settingsNewer':
    'Twoje ustawienia pochodzą z nowszej wersji i pozostają bez zmian. Zaktualizuj launcher, aby ich użyć.',
  'notice.notRemembered':
    'Systemowy magazyn haseł jest zablokowany lub go nie ma, więc sesja potrwa tylko do zamknięcia tego okna.',
  'notice.notRevoked':
    'Wylogowano tutaj, ale serwer nie unieważnił tokenu, więc może być nadal ważny. Będziemy próbować przez tydzień. Dla pewności zmień hasło na stronie serwera.',
  'notice.notRevocable':
    'Wylogowano cię tutaj. Ten rodzaj konta nie pozwala unieważnić tokenu, więc token wygaśnie sam.',
  'notice.signedOutEverywhere': 'Wylogowano wszędzie. Sprawdziliśmy: stary token już nie działa.',
  'notice.tokenSurvived':
    'Wylogowano cię tutaj, ale stary token nadal działał, więc inne urządzenia mogą być wciąż zalogowane. Hasło mogło być błędne. Dla pewności zmień je na stronie serwera.',
  'notice.signOutUnconfirmed':
    'Wylogowano cię tutaj. Serwer przyjął żądanie, ale nie udało się sprawdzić, czy stary token przestał działać.',
  'notice.communityBroken': 'Nie można użyć tej zmiany w community.json, więc widzisz ostatnią poprawną wersję:',
  'notice.proxyNotRemembered':
    'Systemowy magazyn haseł jest zablokowany lub go nie ma, więc hasło proxy będzie pamiętane tylko do zamknięcia tego okna.',
  'notice.launcherOutdated':
    'Ostatnie zmiany twojej społeczności wymagają nowszego launchera. Do czasu aktualizacji wszystko zostaje po staremu.',
  'notice.gameFolderMoved':
    'Java nie może użyć folderu z twoją nazwą użytkownika Windows w ścieżce, więc gra jest teraz w innym miejscu. Sprawdzisz je w Ustawieniach.',

  'error.unreachable': 'Nie udało się połączyć z {host}. Sprawdź połączenie lub spróbuj później.',
  'error.hostNotFound': 'Nie znaleziono {host}. Sprawdź adres i połączenie.',
  'error.timeout': '{host} nie odpowiedział na czas. Spróbuj ponownie za chwilę.',
  'error.certificate':
    'Certyfikat {host} nie jest zaufany, więc niczego nie wysłano. Sprawdź datę i godzinę w komputerze lub powiadom administratora serwera.',
  'error.proxy': 'Twoje proxy nie połączyło się z {host}. Sprawdź proxy w Ustawieniach lub w systemie.',
  'error.tooManyRedirects': '{host} przekierowuje zbyt wiele razy. Sprawdź adres lub powiadom administratora serwera.',
  'error.unsafeRedirect':
    '{host} próbował przekierować na inny lub nieszyfrowany adres, więc przerwaliśmy. Powiadom administratora serwera. {subject}',
  'error.replyTooLarge': 'Odpowiedź z {host} jest za duża. Sprawdź adres lub powiadom administratora serwera.',
  'error.unreadableReply':
    'Nie można odczytać odpowiedzi z {host} (HTTP {status}). Jeśli ta sieć Wi-Fi ma stronę logowania, najpierw się tam zaloguj. Jeśli nie, spróbuj później.',
  'error.serverError': '{host} ma teraz problem (HTTP {status}). Spróbuj później.',
  'error.serverBusy': '{host} dostaje zbyt wiele żądań. Odczekaj chwilę i spróbuj ponownie.',
  'error.wrongPassword': 'Błędny login lub hasło. Sprawdź je i spróbuj ponownie.',
  'error.useEmail': 'To konto zostało przeniesione. Zaloguj się adresem e-mail zamiast nazwą gracza.',
  'error.tooManyAttempts': 'Zbyt wiele prób. Hasło może być poprawne: odczekaj chwilę i spróbuj ponownie.',
  'error.invalidToken': 'Serwer zgłasza, że token jest już nieważny. Zaloguj się ponownie.',
  'error.tokenHasProfile': 'Ta sesja ma już profil. Zaloguj się ponownie, aby wybrać inny.',
  'error.credentialsMissing': 'Brakuje loginu lub hasła. Wypełnij oba pola.',
  'error.invalidSalt':
    'Serwer nie może sprawdzić tego hasła (nieprawidłowa wersja soli). Zresetuj hasło na jego stronie.',
  'error.methodNotAllowed':
    '{host} nie zezwala na takie żądania. Sprawdź adres serwera lub powiadom jego administratora.',
  'error.notFound': 'Nie znaleziono usługi logowania pod adresem {host}. Sprawdź adres serwera.',
  'error.unsupportedMediaType':
    '{host} nie przyjął formatu żądania. Być może zmienia go proxy. Powiadom administratora serwera.',
  'error.serverRefused': '{host} odmówił. Jeśli powód jest niejasny, zapytaj administratora serwera.',
  'error.noProfile':
    'Dane logowania są poprawne, ale to konto nie ma postaci lub licencji na grę. Utwórz postać na stronie serwera i zaloguj się ponownie.',
  'error.twoFactorNeeded': 'To konto używa weryfikacji dwuetapowej. Wpisz kod z aplikacji uwierzytelniającej.',
  'error.wrongPasswordOrCode': 'Błędne hasło lub kod. Poczekaj na nowy kod i spróbuj ponownie.',
  'error.passwordSignInOff': '{host} wyłączył logowanie hasłem. Zaloguj się w przeglądarce.',
  'error.wrongProfile': 'Serwer zwrócił dane innego gracza, więc niczego nie zmieniono. Zaloguj się ponownie.',
  'error.signInNeeded': 'Sesja wygasła. Zaloguj się ponownie.',
  'error.badAddress': 'To nie jest adres internetowy. Powinien wyglądać tak: skin.example.org.',
  'error.notSignInServer': '{host} odpowiedział (HTTP {status}), ale nie jest serwerem logowania. Sprawdź adres.',
  'error.mojangClosed': 'Mojang zamknął ten serwer. Do oficjalnych kont logujesz się teraz przez Microsoft.',
  'error.serverMoved':
    'Ten serwer loguje graczy pod adresem {host}. Twoje hasło nie zostało wysłane. Jeśli ufasz temu adresowi, jeszcze raz kliknij „Zaloguj się”.',
  'error.serverInUse': 'Nadal masz konto na {host}. Najpierw się z niego wyloguj.',
  'error.signInDenied': 'Logowanie odrzucono w przeglądarce. Jeśli to pomyłka, zacznij od nowa.',
  'error.codeExpired': 'Czas na zalogowanie minął. Zacznij od nowa.',
  'error.clientRejected':
    '{host} nie przyjmuje identyfikatora klienta tego launchera. Powiadom administratora społeczności.',
  'error.badIdToken':
    'Nie udało się zweryfikować tożsamości przesłanej przez {host}. Sprawdź datę i godzinę w komputerze lub powiadom administratora serwera.',
  'error.xboxBanned': 'Xbox zablokował to konto. Szczegóły są na stronie Xbox o egzekwowaniu zasad.',
  'error.xboxParentalControls':
    'Kontrola rodzicielska blokuje grę online. Poproś rodzica, aby zezwolił na nią w ustawieniach rodziny.',
  'error.xboxNoProfile':
    'To konto Microsoft nie ma jeszcze profilu Xbox. Zaloguj się raz na xbox.com, aby go utworzyć, i spróbuj ponownie.',
  'error.xboxTerms': 'Zaakceptuj warunki użytkowania Xbox na xbox.com i spróbuj ponownie.',
  'error.xboxCountry': 'Xbox jest niedostępny w kraju lub regionie tego konta. Sprawdź region na koncie Microsoft.',
  'error.xboxAgeProof': 'To konto wymaga potwierdzenia wieku. Zrób to na xbox.com i spróbuj ponownie.',
  'error.xboxTimeLimit': 'To konto osiągnęło limit czasu gry. Spróbuj później lub poproś rodzica o zmianę limitu.',
  'error.xboxChild':
    'To konto osoby poniżej 18 lat. Osoba dorosła musi je najpierw dodać do grupy rodzinnej Microsoft.',
  'error.xboxAccountAction': 'Xbox wymaga od ciebie dodatkowych działań. Zaloguj się na xbox.com i spróbuj ponownie.',
  'error.xboxGamertag': 'Musisz zmienić swój tag gracza. Zrób to na xbox.com i spróbuj ponownie.',
  'error.xboxOutage': 'Xbox ma teraz problem. Spróbuj później.',
  'error.xboxRefused': 'Xbox odrzucił logowanie ({subject}). Zaloguj się hasłem na xbox.com i spróbuj ponownie.',
  'error.appNotApproved':
    'Identyfikator aplikacji tego launchera nie jest zatwierdzony przez Mojang. Z twoim kontem wszystko w porządku: powiadom administratora społeczności.',
  'error.gameNotOwned':
    'To konto nie ma gry Minecraft: Java Edition. Kup ją lub użyj innego konta. Jeśli masz Game Pass, najpierw uruchom raz oficjalny launcher.',
  'error.noPlayerName': 'To konto nie ma jeszcze nazwy gracza. Wybierz ją na minecraft.net i spróbuj ponownie.',
  'error.notPng': 'Ten plik nie jest obrazem PNG lub jest uszkodzony. Zapisz go jako PNG i spróbuj ponownie.',
  'error.imageTooLarge': 'Ten obraz jest za duży. Limit to 4 MB i 2048 pikseli.',
  'error.badSkinSize': 'Ten obraz ma wymiary {subject}. Skórka musi mieć 64×64, 64×32 lub ich wielokrotność.',
  'error.badCapeSize': 'Ten obraz ma wymiary {subject}. Peleryna musi mieć 64×32, 22×17 lub ich wielokrotność.',
  'error.uploadUnsupported': '{host} nie przyjmuje tej zmiany z launcherów. Wprowadź ją na stronie serwera.',
  'error.diskFull': 'Dysk jest pełny. Zwolnij miejsce i ponownie kliknij „Graj”. Pobrane pliki zostały zachowane.',
  'error.diskError':
    'Nie udało się użyć {subject}. Sprawdź, czy masz tam prawo zapisu i czy inny program nie blokuje dostępu.',
  'error.badDownload': 'Plik {subject} z {host} dotarł uszkodzony i został usunięty. Spróbuj później.',
  'error.downloadMissing':
    'Na {host} nie ma {subject} (HTTP {status}). Spróbuj później lub powiadom administratora społeczności.',
  'error.unsafePath':
    'Pliki gry wskazują miejsce poza folderem gry ({subject}), więc przerwaliśmy. Powiadom administratora społeczności.',
  'error.unknownVersion':
    'Nie ma wersji „{subject}” gry Minecraft. Wybierz inną lub powiadom administratora społeczności.',
  'error.unknownLoader':
    'Nie ma takiego loadera modów dla tej wersji gry ({subject}). Powiadom administratora społeczności.',
  'error.badGameFile': 'Nie można użyć pliku gry {subject}. Usuń go z folderu gry i ponownie kliknij „Graj”.',
  'error.noJava':
    'Mojang nie ma Javy ({subject}) dla tego komputera. Zainstaluj Javę samodzielnie i wybierz ją w Ustawieniach.',
  'error.badJava': 'W {subject} nie ma Javy. Wybierz ją ponownie w Ustawieniach lub zostaw to pole puste.',
  'error.javaTooOld':
    'Ta wersja gry wymaga Javy {subject} lub nowszej. Wybierz inną Javę w Ustawieniach lub zostaw to pole puste.',
  'error.javaFailed':
    'Nie udało się uruchomić Javy ({subject}). Sprawdź program antywirusowy lub wybierz inną Javę w Ustawieniach.',
  'error.noAgent':
    'Nie udało się poprawnie pobrać authlib-injector, a bez niego gra nie może użyć twojego konta. Sprawdź połączenie i spróbuj ponownie.',
  'error.flatLayout':
    '{host} używa płaskiego układu adresów Mojang, którego authlib-injector nie obsługuje, więc gra nie może użyć tego konta. Poproś administratora o adres dla authlib-injector.',
  'error.joinNotSeen': '{host} pozwolił dołączyć, ale potem tego nie potwierdził. Powiadom administratora serwera.',
  'error.badSignature': 'Podpis z {host} nie pasuje do jego klucza. Powiadom administratora serwera.',
  'error.keychainUnavailable':
    'Systemowy magazyn haseł jest zablokowany lub nie odpowiada. Odblokuj go i spróbuj ponownie. Niczego nie usunięto.',
  'error.newerData': 'Ta sesja została zapisana przez nowszą wersję i pozostaje bez zmian. Zaktualizuj launcher.',
  'error.notOffered': 'Ta funkcja nie jest tu dostępna.',
  'error.inputTooLong': 'Ten tekst jest za długi. Limit to 4096 znaków.',
  'error.busy': 'Ta operacja już trwa. Poczekaj, aż się zakończy.',
  'error.cancelled': 'Anulowano.',
  'error.unexpected':
    'Wystąpił nieoczekiwany błąd. Spróbuj ponownie. Jeśli się powtórzy, kliknij „Kopiuj diagnostykę” w Ustawieniach i wyślij tekst administratorowi społeczności.',
  'error.signInRefused': '{host} odpowiada: „{detail}” Jeśli to nic nie wyjaśnia, sprawdź login i hasło.',
  'error.newTokenRefused':
    'Serwer odrzucił token, który sam przed chwilą odnowił. Jeśli twój adres e-mail na tym serwerze zawiera wielkie litery, może pomóc zmiana ich na małe.',
  'error.characterGone':
    'Tej postaci nie ma już na {host}. Być może ją usunięto lub zmieniono jej nazwę. Zaloguj się ponownie, aby wybrać postać.',
  'error.accountSuspended':
    'To konto Minecraft jest zawieszone. Pomoc techniczna Minecraft wyjaśni, dlaczego i na jak długo.',
  'error.minecraftRefused':
    'Usługi Minecraft odrzuciły logowanie. Blokują one niektóre sieci: wyłącz VPN i proxy lub użyj innej sieci.',
  'error.gameRunning': 'Gra jest uruchomiona, a to rozłączyłoby ją z serwerem. Najpierw zamknij grę.',
  'error.gameServerDown':
    'Sesja jest w porządku, ale serwer gry {host} nie odpowiada. Sprawdź połączenie lub spróbuj później.',
  'error.gameServerDropped':
    'Serwer gry {host} zerwał połączenie bez podania powodu. Odczekaj kilka sekund i powtórz test.',
  'error.gameServerRefused': 'Serwer gry {host} cię nie wpuścił. Jego odpowiedź:',
  'error.notWhitelisted': 'Sesja jest w porządku, ale nie ma cię na białej liście {host}. Poproś o dodanie.',
  'error.bannedFromServer': 'Sesja jest w porządku, ale masz bana na {host}.',
  'error.otherSignInServer':
    'Serwer gry {host} używa innego serwera logowania niż {subject}, więc nie może cię zweryfikować. Z twoim kontem wszystko w porządku: powiadom administratora społeczności.',
  'error.gameServerCannotVerify':
    'Serwer gry {host} nie może połączyć się ze swoim serwerem logowania. Spróbuj później lub powiadom administratora społeczności.',
  'error.gameServerNeedsMods':
    'Sesja jest w porządku. {host} wpuszcza tylko grę z wymaganymi modami, więc test kończy się tutaj. Kliknij „Graj”, aby spróbować.',
  'error.gameServerNeedsGame':
    'Sesja jest w porządku. {host} wpuszcza tylko samą grę w wymaganej wersji, więc test kończy się tutaj. Kliknij „Graj”, aby spróbować.',
  'error.gameServerOpen': 'Możesz dołączyć z tego konta. {host} wpuścił cię bez sprawdzania sesji.',
  'error.badArchive': 'Plik {subject} nie jest archiwum ZIP lub jest uszkodzony.',
  'error.proxyLogin':
    'Proxy nie przyjęło nazwy użytkownika i hasła. Wpisz je w Ustawieniach po wybraniu proxy „Ręczne”.',
  'error.badProxy': 'Adres proxy wygląda tak: proxy.example.org:8080 lub socks5://127.0.0.1:1080.',
  'error.socksLogin': 'Nazwa użytkownika i hasło działają tylko z proxy HTTP, nie z SOCKS.',
  'error.notEnoughSpace': 'Za mało miejsca na dysku. Zwolnij jeszcze {subject} lub przenieś folder gry w Ustawieniach.',
  'error.unsupportedComputer':
    'Mojang nie wydaje gry na ten rodzaj komputera ({subject}), więc nie da się tu grać. Niczego nie pobrano.',
  'error.javaWrongProcessor': 'Twoja własna Java jest przeznaczona dla innego typu procesora niż w tym komputerze.',
  'error.needsRosetta':
    'Ta Java wymaga programu Rosetta. W Terminalu uruchom "softwareupdate --install-rosetta" i ponownie kliknij „Graj”.',
  'error.commandTooLong':
    'Polecenie uruchamiające grę jest za długie dla tego systemu. W Ustawieniach przenieś folder gry w miejsce o krótszej ścieżce.',
  'error.gameFolderMissing':
    'Nie znaleziono folderu gry {subject}. Podłącz jego dysk lub wskaż jego miejsce przyciskiem „Przenieś folder gry” w Ustawieniach.',
  'error.moveIntoItself': 'Nie można przenieść folderu gry do niego samego. Wybierz inny folder.',
  'error.folderTaken': 'W {subject} są już pliki, więc niczego nie przeniesiono. Wybierz inny folder.',
  'error.badInstaller': 'Nie można użyć instalatora loadera modów {subject}. Powiadom administratora społeczności.',
  'error.processorFailed':
    'Jeden z kroków instalacji loadera modów się nie powiódł ({subject}). Kliknij „Graj”, aby spróbować ponownie.',
  'error.packMissing': 'Nie znaleziono paczki {subject}.',
  'error.notAPack':
    '{subject} nie jest paczką. Wskaż instancję lub eksport launchera, .mrpack, pack.toml z packwiz albo osobny folder z mods/ lub config/.',
  'error.packCurseForge':
    '{subject} to eksport CurseForge, który tylko wymienia mody, a dostępne pliki jar do niego nie pasują. 1. Zaimportuj go w aplikacji CurseForge lub Prism Launcher. 2. Wskaż folder tej instancji w "pack".',
  'error.packUnreadable': 'Plik paczki {subject} zawiera błąd.',
  'error.packUnsafePath':
    'Paczkę odrzucono: ścieżka {subject} prowadzi poza folder gry lub jest nazwą niedozwoloną w systemie Windows.',
  'error.packLink': 'Paczkę odrzucono: {subject} to dowiązanie. Paczka musi zawierać sam plik.',
  'error.packClash':
    'Paczka ma dwa elementy o ścieżce {subject}. Nazwy różniące się tylko wielkością liter liczą się jako jedna.',
  'error.packTooLarge':
    'Rozmiar {subject} jest za duży. Paczka może mieć do 100 000 plików i 20 GB, jeden plik do 2 GB, a indeks do 32 MB.',
  'error.packLoader': '{subject} może wskazywać najwyżej jeden loader: Fabric, Quilt, Forge lub NeoForge.',
  'error.packNoAddress':
    'Paczka nie podaje adresu pobierania dla {subject}. Operator może ją opublikować poleceniem "ashgate release", które znajduje takie pliki.',
  'error.packUnhashed':
    'Paczka nie podaje prawidłowej sumy kontrolnej dla {subject}. Wyeksportuj paczkę ponownie lub uruchom "packwiz refresh --build".',
  'error.packFileMissing': 'Paczka wymienia plik {subject}, ale go nie zawiera.',
  'error.packFileChanged':
    'Plik {subject} ma inną sumę kontrolną, niż podaje paczka. Najpewniej pamięć podręczna zwraca stary plik, Git zmienił końce wierszy albo plik edytowano bez "packwiz refresh".',
  'error.packWebPage':
    '{host} wysłał stronę internetową zamiast {subject}. Pewnie nie ma tam tego pliku albo adres nie prowadzi bezpośrednio do niego.',
  'error.packNeedsVersion':
    '"{subject}" ma loader modów, ale ani tam, ani w paczce nie podano wersji gry. Dodaj "version" w community.json.',
  'error.updateSkipped': 'Aktualizacja modów nie została ukończona.',
  'error.updateDamaged':
    'Aktualizacja uległa uszkodzeniu na tym komputerze, więc jej nie uruchomiono. Trwa ponowne pobieranie.',
  'error.updateMustWait': 'Przed aktualizacją zamknij grę.',
  'error.unspellableFolder':
    'Java nie może użyć folderu {subject} z powodu znaków w jego nazwie. Kliknij „Przenieś folder gry” w Ustawieniach i wybierz ścieżkę zawierającą tylko angielskie litery i cyfry.',
  'error.unspellableJava': 'Twoja własna Java nie może się uruchomić z {subject} z powodu znaków w tej ścieżce.',
  'error.unspellableName':
    'Windows przekazałby grze twoją nazwę gracza {subject} jako znaki zapytania i serwery by cię nie wpuściły. W ustawieniach regionalnych Windows zmień język dla programów nieobsługujących kodu Unicode na język swojej nazwy i uruchom ponownie komputer. Możesz też wybrać nazwę z angielskich liter.',
  'error.signOutNeedsEmail': '{host} nie wylogował cię po nazwie postaci. Podaj adres e-mail i spróbuj ponownie.',
  'error.noHttps':
    '{host} nie oferuje tam szyfrowanego połączenia, więc nic nie wysłano. Jeśli serwer używa zwykłego HTTP, adres musi zaczynać się od http://.',
  'error.browserRefused':
    '{host} odrzucił to logowanie. Jeśli adres e-mail nie jest jeszcze potwierdzony, potwierdź go na stronie. Logowanie hasłem może pokazać powód.',
  'error.uploadTooLarge':
    'Ten plik jest za duży dla {host}. Wybierz mniejszy obraz lub poproś operatora o większy limit.',
  'error.uploadForbidden':
    '{host} nie pozwala temu kontu na tę zmianę. Spróbuj na stronie serwera lub zapytaj operatora.',
  'error.armsKept':
    '{host} przyjął obraz, ale zachował inny rodzaj rąk, być może dlatego, że już go miał. Zmień ręce na jego stronie.',
  'error.skinHostUnlisted':
    'Twoja skórka leży na {host}, którego serwer logowania nie ma w skinDomains, więc gra jej nie pokaże. Powiadom operatora.',
  'error.gamePreparing': 'Gra jest przygotowywana. Przetestuj po zakończeniu albo najpierw anuluj.',
  'error.archiveTooLarge': '{subject} ma za dużo plików. Limit to 200 000 dla archiwum zip i 100 000 dla paczki.',
  'error.packPathTooLong': 'Ścieżka {subject} w paczce jest za długa. Limit to 500 znaków i 255 bajtów na nazwę.',
  'error.noRoomForBackup':
    'Gra zaraz zmieni wersję lub loader, a brakuje miejsca na kopię twoich światów ({subject}). Zwolnij miejsce i naciśnij Graj albo kontynuuj bez kopii.',
  'error.backupFailed':
    'Nie udało się skopiować światów przed zmianą wersji lub loadera: nie można użyć {subject}. Naciśnij Graj ponownie albo kontynuuj bez kopii.',
  'error.packTwoIndexes':
    'Paczka ma dwa indeksy ({subject}), a jeden jest pewnie nieaktualny. Usuń go lub wskaż właściwy w "pack".',
  'error.packIsServer':
    '{subject} to folder serwera gry, z hasłami i światem. W "pack" wskaż instancję, w której grasz, albo sam folder mods serwera.',
  'error.packLineEndings':
    'Końce wierszy w {subject} zmieniły się po utworzeniu paczki, zapewne przez Git. Dodaj "* -text" do .gitattributes i uruchom "packwiz refresh".',

  'broken.title': 'Ten launcher jest źle skonfigurowany',
  'broken.hint':
    'Wyślij to administratorowi społeczności albo popraw plik i uruchom launcher ponownie. Twoje konta są nienaruszone.',
  'problem.atLine': 'Wiersz {line}: {message}',
  'problem.unreadable': 'Nie można odczytać pliku ({subject}). Sprawdź jego nazwę i lokalizację.',
  'problem.tooLarge': 'Plik jest większy niż 256 KiB. Obrazy umieść w osobnych plikach.',
  'problem.empty': 'Plik jest pusty. Musi zawierać co najmniej "id" i "name".',
  'problem.curlyQuotes': 'W pobliżu "{key}" są cudzysłowy drukarskie. Zamień je na proste (").',
  'problem.widePunctuation':
    'W pobliżu "{key}" jest znak pełnej szerokości: przecinek, dwukropek, nawias lub spacja. Wpisz go ponownie w angielskim układzie klawiatury.',
  'problem.notPlainText': 'Plik może zawierać tylko tekst od { do }. Zapisz go jako zwykły tekst, bez formatowania.',
  'problem.unreadableText':
    'Nie można odczytać niektórych znaków w "{key}". Wpisz je ponownie i zapisz plik jako UTF-8.',
  'problem.missingQuote': 'Tekst "{key}" nie ma cudzysłowu zamykającego. Dodaj go (").',
  'problem.innerQuotes': 'Tekst "{key}" ma w środku cudzysłowy. Zapisz każdy jako \\".',
  'problem.backslash': 'Tekst "{key}" zawiera pojedynczy ukośnik odwrotny. Wpisz go dwa razy (\\\\).',
  'problem.hashComment': 'Komentarze zaczynają się od //, a nie od #.',
  'problem.needsDoubleQuotes': 'Klucze i tekst w pobliżu "{key}" ujmij w proste podwójne cudzysłowy (").',
  'problem.needsBraces': 'Każdy element listy ujmij w nawiasy klamrowe: [{ "{key}": … }].',
  'problem.missingComma': 'Po tej wartości brakuje przecinka. Dodaj go.',
  'problem.syntax':
    'To nie jest poprawny JSON. Sprawdź proste cudzysłowy ("), przecinki i nawiasy tutaj i tuż powyżej: {subject}',
  'problem.duplicateKey': 'Klucz "{key}" podano dwa razy. Usuń jeden.',
  'problem.missing': 'Brakuje klucza "{key}" lub jest on pusty. Dodaj go.',
  'problem.unknownKey': 'Pominięto nieznany klucz "{key}". Czy chodziło o "{subject}"?',
  'problem.tooLong': 'Wartość "{key}" jest za długa. Limit to {subject}.',
  'problem.needsQuotes': 'Wartość "{key}" wymaga cudzysłowów. Wpisz "{subject}".',
  'problem.needsText': '"{key}" musi być tekstem w cudzysłowie.',
  'problem.needsBoolean': '"{key}" musi mieć wartość true lub false.',
  'problem.needsList': '"{key}" musi być listą w nawiasach kwadratowych.',
  'problem.needsObject': '"{key}" musi zawierać klucze i wartości w nawiasach klamrowych.',
  'problem.badId': '"{key}" może mieć do 40 liter (a-z), cyfr i łączników, np. "oak-vale".',
  'problem.badColor': '"{key}" musi być kolorem, np. "#3fa66b".',
  'problem.badUrl': '"{key}" musi być adresem internetowym, np. "skin.example.org".',
  'problem.badLayout': '"{key}" musi mieć wartość "flat" lub "injector".',
  'problem.badMemory': '"{key}" musi być liczbą megabajtów od 512 do 65536, np. 4096.',
  'problem.badVersion': '"{key}" musi być numerem wersji, np. "1.21.4" lub "0.16.10".',
  'problem.badGameServer': '"{key}" musi być adresem, np. "play.example.org" lub "play.example.org:25566".',
  'problem.badLanguage': '"{key}" musi być kodem języka, np. "en" lub "zh-CN".',
  'problem.badClientId': '"{key}" musi być identyfikatorem "Application (client) ID" twojej aplikacji Microsoft.',
  'problem.noWayToSignIn': 'Gdy "{key}" ma wartość false i nie ma "authServers", nikt się nie zaloguje. Dodaj serwer.',
  'problem.artworkOutside':
    '"{key}" prowadzi poza folder tego pliku ({subject}). Umieść obraz obok pliku i podaj tylko jego nazwę.',
  'problem.artworkMissing': '"{key}" wskazuje {subject}, ale takiego pliku nie ma. Sprawdź nazwę i rozszerzenie.',
  'problem.artworkType': '"{key}" ({subject}) musi być obrazem do 20 MB: PNG dla ikony; PNG, JPEG lub WebP dla tła.',
  'problem.guessedEncoding': 'Plik odczytano jako {subject}. Jeśli jakiś tekst wygląda źle, zapisz plik jako UTF-8.',
  'problem.loaderNeedsVersion': '"{key}" wymaga wersji gry. Dodaj obok "version".',
  'problem.twoLoaders': '"{key}" i "{subject}" to dwa loadery dla jednej gry. Usuń jeden.',
  'problem.gameIdTaken': 'Wartość "{key}" ({subject}) jest już zajęta. Wybierz inną.',
  'problem.badJvmArgs': 'Każdy element "{key}" musi być opcją Javy, np. "-XX:+UseZGC", ale nie -cp ani -jar.',
  'problem.memoryFlag': 'Opcja -Xmx w "{key}" jest pomijana, bo gracze sami wybierają ilość pamięci. Użyj "memoryMb".',
  'problem.packMissing':
    '"{key}" wskazuje {subject}, ale takiego pliku ani folderu nie ma. Sprawdź nazwę i rozszerzenie.',
  'problem.needsHttps':
    '"{key}" musi zaczynać się od https://. Przy zwykłym HTTP ktoś mógłby podmienić to, co dostają gracze.',
  'problem.badKey':
    '"{key}" musi być kluczem publicznym w postaci wypisanej przez "ashgate keygen", z ed25519: na początku. Nigdy nie wpisuj tu klucza prywatnego.',
  'problem.badDate': '"{key}" musi być datą zaczynającą się od roku, np. "2027-01-09".',
  'problem.badMoment': '"{key}" musi być czasem, np. "2027-01-09T18:00+01:00".',
  'problem.badJava': '"{key}" musi mieć wartość 8, 16, 17, 21 lub 25.',

  'mods.title': 'Mody',
  'mods.hint': 'O tych modach decydujesz ty. Zmiany zadziałają przy następnym uruchomieniu gry.',
  'mods.noneOptional': 'Wszyscy grają z tymi samymi modami; żaden nie jest opcjonalny.',
  'mods.required': {
    one: '{count} mod jest zawsze instalowany',
    few: '{count} mody są zawsze instalowane',
    many: '{count} modów jest zawsze instalowanych',
    other: '{count} moda jest zawsze instalowane',
  },
  'mods.lastUpdate': 'Ostatnia aktualizacja',
  'mods.reset': 'Resetuj ustawienia modów',
  'mods.resetHint': 'Zmienione przez ciebie pliki trafią do folderu kopii zapasowych.',

  'pack.changed': 'Gra została zaktualizowana',
  'pack.kept': 'Nie udało się zaktualizować modów, więc grasz z tymi, które masz.',
  'pack.added': 'Dodano: {names}',
  'pack.updated': 'Zaktualizowano: {names}',
  'pack.removed': 'Usunięto: {names}',
  'pack.backups': 'Przeniesiono do folderu kopii zapasowych: {names}',
  'pack.otherFiles': {
    one: 'Zmieniono {count} inny plik.',
    few: 'Zmieniono {count} inne pliki.',
    many: 'Zmieniono {count} innych plików.',
    other: 'Zmieniono {count} innego pliku.',
  },
  'pack.openBackups': 'Otwórz folder kopii zapasowych',
  'pack.worldsBackedUp': 'Wersja lub mody gry się zmieniły, więc najpierw skopiowano twoje światy do folderu kopii.',

  'date.long': '{day} {month} {year}',
  'date.months': 'stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia',
  'news.title': 'Aktualności',
  'news.unread': 'Nowe',
  'news.none': 'Na razie nie ma aktualności.',

  'update.ready': 'Wersja {version} launchera jest gotowa.',
  'update.install': 'Zaktualizuj i uruchom ponownie',
  'update.opened':
    'Najpierw zamknij ten launcher. Potem dokończ w oknie, które się otworzyło, i ponownie uruchom launcher.',
  'advice.plainHttp': 'Jeśli serwer używa zwykłego HTTP, wpisz http:// przed adresem.',
  'advice.minecraftToken':
    'Jeśli konto założono przez inną stronę, hasłem jest tu „Minecraft Token” ze strony konta. Zapomniane hasło może zresetować tylko administrator.',
  'advice.packwizRefresh': 'Uruchom "packwiz refresh" w folderze paczki.',
  'folder.startEmpty':
    'Nie ma twojego folderu gry {from}, więc nie można nic przenieść. W {to} zaczniesz od pustej gry, bez swoich światów. Stary folder możesz wybrać ponownie, gdy wróci.',
  'folder.startEmptyYes': 'Zacznij tam od zera',
  'folder.takeUp':
    'W {to} jest już gra. Użyć jej? Zawartość {from} zostaje na miejscu i nie będzie przeniesiona ani usunięta.',
  'folder.takeUpYes': 'Użyj tego folderu',
  'finding.missing': '{name} wymaga {other} {needs}, którego brakuje.',
  'finding.wrongVersion': '{name} wymaga {other} {needs}, a jest wersja {found}.',
  'finding.otherGame': '{name} jest dla Minecrafta {needs}, a nie {found}.',
  'finding.otherLoader': '{name} jest dla innego loadera modów.',
  'finding.breaks': '{name} nie działa razem z {other} {found}.',
  'finding.duplicate': '{name} występuje dwa razy.',
  'finding.java': '{name} wymaga Javy {needs}, a gra działa na Javie {found}.',
  'finding.notAJar': '{name} nie jest plikiem jar moda: to nie zip albo jest uszkodzony.',
  'page.download': 'Pobierz dla {system}',
  'page.windowsWarning':
    'Jeśli Windows zgłosi, że ochronił komputer, wybierz „Więcej informacji”, a potem „Uruchom mimo to”.',
  'page.macWarning':
    'Jeśli macOS go zablokuje, otwórz Ustawienia systemowe, potem Prywatność i ochrona, i wybierz „Otwórz mimo to”.',
  'page.none': 'Nie ma tu jeszcze instalatora. Zapytaj operatora społeczności.',
  'page.ownLauncher': 'Jeśli zostajesz przy swoim launcherze',
  'page.pack': 'Mody {name} jako .mrpack',
  'page.drag': 'Przeciągnij to na launcher, aby dodać serwer logowania',
  'page.server': 'Serwer gry:',
  'page.legal': 'To nie jest oficjalny produkt Minecraft. Musisz posiadać grę.',
} satisfies Messages;

import type { Messages } from '../translate';

export default {
  'common.cancel': 'Annuler',
  'common.close': 'Fermer',
  'common.back': 'Retour',
  'common.tryAgain': 'Réessayer',
  'common.copied': 'Copié',
  'common.openPage': 'Ouvrir {host}',
  'common.dismiss': 'Ignorer',
  'common.working': 'En cours…',
  'common.reset': 'Réinitialiser',
  'brand.tagline': 'Connectez-vous une fois. Jouez quand vous voulez.',
  'header.links': 'Liens de la communauté',
  'header.accounts': 'Comptes',
  'header.settings': 'Paramètres',
  'header.switchTo': 'Passer à {name} ({server})',

  'signIn.title': 'Bienvenue',
  'signIn.titleAgain': 'Bon retour, {name}',
  'signIn.titleAdd': 'Ajouter un compte',
  'signIn.expired': 'Votre session a expiré. Reconnectez-vous pour continuer.',
  'signIn.server': 'Serveur',
  'signIn.noServer': 'Pour commencer, ajoutez le serveur d’authentification de votre communauté.',
  'signIn.goesTo': 'Votre mot de passe est envoyé à {host}',
  'signIn.insecure':
    'Ce serveur utilise HTTP sans chiffrement. D’autres personnes sur votre réseau peuvent lire votre mot de passe.',
  'signIn.loginName': 'E-mail ou nom de joueur',
  'signIn.email': 'E-mail',
  'signIn.password': 'Mot de passe',
  'signIn.showPassword': 'Afficher le mot de passe',
  'signIn.hidePassword': 'Masquer le mot de passe',
  'signIn.capsLock': 'Verr. maj. activé',
  'signIn.code': 'Code de double authentification',
  'signIn.remember': 'Rester connecté',
  'signIn.submit': 'Se connecter',
  'signIn.working': 'Connexion…',
  'signIn.wait': 'Vous pourrez réessayer dans {seconds} s.',
  'signIn.withBrowser': 'Se connecter via le navigateur',
  'signIn.withMicrosoft': 'Se connecter avec Microsoft',
  'signIn.register': 'Créer un compte',
  'signIn.forget': 'Oublier ce compte',
  'signIn.waitMinutes': 'Vous pourrez réessayer dans {count} min.',
  'signIn.useAccountOf': 'Utilisez votre compte {name}.',
  'signIn.forgot': 'Mot de passe oublié ?',
  'signIn.usePassword': 'Utiliser un mot de passe',
  'signIn.continueAs': 'Continuer en tant que {name}',
  'choose.title': 'Qui joue ?',
  'choose.hint': 'Ce compte a plusieurs personnages. Vous pourrez ajouter les autres plus tard.',
  'browser.title': 'Continuez dans votre navigateur',
  'browser.hint': 'Nous avons ouvert la page de connexion. Revenez ici quand vous aurez terminé.',
  'browser.codeHint': 'Saisissez ce code sur {page}',
  'browser.waiting': 'En attente de votre connexion…',
  'browser.copyCode': 'Copier le code',
  'browser.copyLink': 'Copier le lien',
  'browser.reopen': 'Rouvrir la page',
  'browser.useCode': 'Utiliser plutôt un code',
  'browser.done': 'Vous pouvez fermer cet onglet et revenir au launcher.',
  'server.add': 'Ajouter un serveur',
  'server.remove': 'Retirer ce serveur',
  'server.address': 'Adresse du serveur',
  'server.hint':
    'L’adresse du site de skins, par exemple skin.example.org. Vous pouvez aussi faire glisser son lien dans cette fenêtre.',
  'server.dropped': 'Ajouter ce serveur ? N’ajoutez que des serveurs auxquels vous pouvez confier votre mot de passe.',
  'server.confirm': 'Ajouter',
  'server.looking': 'Recherche du serveur…',
  'server.changed':
    'Votre communauté utilise désormais {name} pour la connexion. Votre compte {old} est conservé, mais ne donne peut-être plus accès au serveur de jeu.',
  'server.signInAt': 'Se connecter à {name}',
  'server.elsewhere': 'Compte sur un autre site ?',
  'accounts.add': 'Ajouter un compte',
  'accounts.current': 'Actif',
  'accounts.needsSignIn': 'Connexion requise',
  'accounts.gone': 'N’existe plus',

  'profile.copyUuid': 'Copier l’UUID',
  'profile.character': 'Faire pivoter le personnage de {name}',
  'profile.changeSkin': 'Changer de skin',
  'profile.signOut': 'Se déconnecter',
  'profile.signOutEverywhere': 'Se déconnecter partout',
  'profile.signOutOnPage':
    'Aucune session n’est encore fermée. Terminez dans votre navigateur, dans les paramètres de votre compte sur {host}.',
  'profile.signInAgain': 'Se reconnecter',
  'connection.checking': 'Vérification…',
  'connection.ready': 'Connecté',
  'connection.offline': 'Hors ligne',
  'connection.blocked': 'Action requise',
  'connection.keychainLocked': 'Trousseau bloqué',
  'connection.retrying': 'Compte conservé, nous réessayons.',
  'everywhere.hint': '{login} sera déconnecté de tous les appareils. Saisissez le mot de passe pour confirmer.',
  'everywhere.confirm': 'Se déconnecter partout',
  'everywhere.email': 'Certains sites ne le permettent qu’avec l’adresse e-mail. Saisissez celle de votre inscription.',
  'skin.title': 'Skin et cape',
  'skin.kind': 'Élément à modifier',
  'skin.skin': 'Skin',
  'skin.cape': 'Cape',
  'skin.model': 'Bras',
  'skin.classic': 'Classiques',
  'skin.slim': 'Fins',
  'skin.pick': 'Choisir un PNG…',
  'skin.drop': 'ou déposez-en un ici',
  'skin.preview': 'Aperçu',
  'skin.upload': 'Envoyer',
  'skin.resetSkin': 'Réinitialiser le skin',
  'skin.resetCape': 'Retirer la cape',
  'skin.wear': 'Porter {name}',
  'skin.noCapes': 'Ce compte n’a aucune cape.',
  'skin.resetQuestion': 'Le site oubliera cette image. Pour la porter de nouveau, il vous faudra son fichier.',
  'skin.wasReset': 'Vous ne le portez plus.',

  'play.play': 'Jouer',
  'play.checking': 'Vérification de votre session…',
  'play.preparing': 'Préparation du jeu…',
  'play.downloading': '{done} sur {total} · {speed}/s',
  'play.progress': 'Téléchargement du jeu',
  'play.running': 'Jeu lancé. Vous pouvez fermer cette fenêtre.',
  'play.unverified': 'Votre session n’a pas pu être vérifiée : la connexion au serveur risque d’échouer.',
  'play.log': 'Fin du journal du jeu',
  'play.withoutJoining': 'Lancer sans rejoindre',
  'play.copyLog': 'Copier le journal',
  'play.latest': 'Dernière version',
  'play.changeVersion': 'Autre version',
  'play.downloadingFiles': 'Fichiers : {done} sur {total} · {speed}/s',
  'play.secondsLeft': 'encore {count} s',
  'play.minutesLeft': 'encore {count} min',
  'play.moving': 'Déplacement du dossier du jeu',
  'play.stop': 'Arrêter',
  'play.stopping': 'Arrêt du jeu…',
  'play.exitCode': 'Le jeu s’est arrêté avec le code de sortie {code}.',
  'play.game': 'Jeu',
  'play.pack': 'Avec mods',
  'play.repair': 'Réparer',
  'play.installingLoader': 'Installation du chargeur de mods : étape {done} sur {total}',
  'play.backingUp': 'Sauvegarde de vos mondes',
  'play.firstDownload': 'Le premier lancement télécharge {size} de mods, et le jeu.',
  'play.maintenance': 'Pendant la maintenance, le jeu démarre sans rejoindre le serveur.',
  'version.title': 'Version du jeu',
  'version.installed': '{version} (installée)',
  'gameServer.asking': 'Vérification…',
  'gameServer.offline': 'Injoignable',
  'gameServer.online': 'En ligne · {latency} ms',
  'gameServer.players': '{online}/{max} en ligne · {latency} ms',
  'gameServer.down': 'Le jeu démarre, mais vous ne pourrez rejoindre qu’au retour du serveur.',
  'test.title': 'Tester l’accès',
  'test.hint': 'Les mêmes vérifications que lorsque vous rejoignez un serveur.',
  'test.token': 'Votre session est valide',
  'test.join': 'Le serveur d’authentification autorise l’accès',
  'test.hasJoined': 'Un serveur de jeu peut confirmer votre identité',
  'test.signature': 'Votre profil est correctement signé',
  'test.passed': 'Réussi',
  'test.failed': 'Échec',
  'test.skipped': 'Non vérifié',
  'test.allGood':
    'Votre compte peut rejoindre un serveur. Si le jeu affiche encore « Session invalide », relancez-le d’ici ; si cela ne suffit pas, le serveur de jeu utilise un autre serveur d’authentification.',
  'test.gameServer': 'Le serveur de jeu vous laisse entrer',
  'test.admitted': 'Votre compte peut rejoindre le serveur de jeu : il l’a vérifié et vous a laissé entrer.',

  'settings.language': 'Langue',
  'settings.automatic': 'Automatique',
  'settings.memory': 'Mémoire du jeu (Mo)',
  'settings.memoryHint': 'De {min} à {max}. Laissez vide pour utiliser {default}.',
  'settings.java': 'Java personnalisé',
  'settings.javaHint': 'Laissez vide et le bon Java sera installé pour vous.',
  'settings.browse': 'Parcourir…',
  'settings.save': 'Enregistrer',
  'settings.openFolder': 'Ouvrir le dossier du jeu',
  'settings.diagnostics': 'Copier le diagnostic',
  'settings.about': 'Ashgate {version}. Ceci n’est pas un produit Minecraft officiel.',
  'settings.testBuild': 'Ceci est une version de test, non destinée aux joueurs.',
  'settings.folder': 'Dossier du jeu : {folder}',
  'settings.moveFolder': 'Déplacer le dossier du jeu',
  'settings.memorySlider': 'Mémoire',
  'settings.forGame': 'La mémoire et Java valent pour {name}.',
  'settings.whilePlaying': 'Pendant le jeu, cette fenêtre',
  'settings.stay': 'Reste',
  'settings.minimize': 'Se réduit',
  'settings.close': 'Disparaît',
  'settings.fetchesAhead': 'Télécharger les mises à jour des mods en arrière-plan',
  'settings.fastGraphics': 'Utiliser la plus rapide de deux cartes graphiques',
  'settings.unsaved': 'Vos modifications ne sont pas encore enregistrées.',
  'settings.discard': 'Les abandonner',
  'settings.moved': 'Le dossier du jeu est à son nouvel emplacement.',

  'proxy.title': 'Proxy',
  'proxy.system': 'Système',
  'proxy.none': 'Aucun',
  'proxy.manual': 'Manuel',
  'proxy.address': 'Adresse du proxy',
  'proxy.addressHint': 'Par exemple proxy.example.org:8080 ou socks5://127.0.0.1:1080.',
  'proxy.user': 'Nom d’utilisateur du proxy',
  'proxy.password': 'Mot de passe du proxy',

  'crash.gameMemory': 'Le jeu a manqué de mémoire. Allouez-lui-en plus.',
  'crash.computerMemory': 'L’ordinateur a manqué de mémoire. Fermez d’autres programmes ou allouez-en moins au jeu.',
  'crash.heapRefused':
    'Java n’a pas obtenu toute la mémoire demandée. Allouez-en moins au jeu et utilisez un Java 64 bits.',
  'crash.javaTooOld': 'Ce Java est trop ancien pour le jeu ou l’un de ses mods.',
  'crash.javaTooNew': 'Ce Java est trop récent pour cette version du jeu.',
  'crash.javaOption':
    'Ce Java refuse une option de lancement du jeu. Si c’est celui du launcher, prévenez l’administrateur de votre communauté.',
  'crash.javaProcessor': 'Ce Java et les bibliothèques du jeu sont conçus pour des processeurs différents.',
  'crash.noOpenGl':
    'Le pilote graphique ne prend pas en charge OpenGL. Installez celui du fabricant de votre carte graphique.',
  'crash.driver': 'Le pilote graphique a planté. Mettez-le à jour et désactivez les shaders.',
  'crash.noXrandr': 'Cette version nécessite le programme xrandr. Installez le paquet xrandr ou x11-xserver-utils.',
  'crash.resourcePack': 'Un pack de ressources est trop lourd pour la carte graphique. Désactivez-le.',
  'crash.brokenConfig': 'Le fichier de configuration d’un mod est endommagé.',
  'crash.damagedInstall': 'Certains fichiers du jeu sont endommagés.',
  'crash.nativeLibrary':
    'Une bibliothèque du jeu n’a pas pu être chargée. Vérifiez qu’un antivirus ne la supprime pas.',
  'crash.misnamedMod':
    'Un mod a été décompressé, ou son nom de fichier ne contient aucune lettre latine. Utilisez le .jar lui-même, avec un nom en lettres latines.',
  'crash.badEntity':
    'Un élément du monde a fait planter le jeu. Envoyez le fichier situé dans crash-reports à l’administrateur de votre communauté.',
  'crash.killed': 'Le jeu a été arrêté de l’extérieur : par vous, ou par le système à court de mémoire.',
  'crash.modConflict': 'Les mods ne vont pas ensemble : le jeu n’a pas pu démarrer.',
  'crash.duplicateMod': 'Un mod est installé en double.',
  'crash.modFailed': 'Un mod n’a pas pu démarrer.',
  'crash.mixin': 'Un mod n’a pas pu modifier le jeu comme prévu.',
  'crash.modCrashed': 'Le jeu a planté dans un mod.',
  'crash.ownJava':
    'Votre propre Java n’a pas pu charger les bibliothèques du jeu. Cette version demande peut-être un autre Java.',
  'crash.unknown': 'Le jeu a planté. Un rapport peut en montrer la cause à l’administrateur de votre communauté.',
  'crash.saveReport': 'Enregistrer un rapport',
  'crash.reportSaved': 'Enregistré. Envoyez ce fichier à l’administrateur de votre communauté.',
  'crash.details': 'Ce que le jeu a signalé',
  'crash.openReport': 'Ouvrir le rapport complet',

  'cure.memory': 'Jouer avec {memoryMb} Mo',
  'cure.defaultJava': 'Utiliser le Java du launcher',
  'cure.keepPack': 'Jouer sans mettre à jour',
  'cure.repair': 'Réparer et jouer',
  'cure.setAsideMods': 'Mettre mes mods de côté',
  'cure.resetConfig': 'Réinitialiser ce fichier',
  'cure.skipBackup': 'Jouer sans sauvegarde',
  'cure.turnOff': 'Le désactiver et jouer',
  'cure.playAnyway': 'Jouer quand même',

  'menu.file': 'Fichier',
  'menu.edit': 'Édition',
  'menu.view': 'Affichage',
  'menu.window': 'Fenêtre',
  'menu.quit': 'Quitter',
  'menu.hide': 'Masquer',
  'menu.close': 'Fermer',
  'menu.minimize': 'Réduire',
  'menu.undo': 'Annuler',
  'menu.redo': 'Rétablir',
  'menu.cut': 'Couper',
  'menu.copy': 'Copier',
  'menu.paste': 'Coller',
  'menu.selectAll': 'Tout sélectionner',
  'menu.zoomIn': 'Zoom avant',
  'menu.zoomOut': 'Zoom arrière',
  'menu.resetZoom': 'Taille réelle',

  'notice.communityWarnings': 'Certaines parties de community.json ont été ignorées :',
  'notice.settingsRestored':
    'Le fichier de paramètres était endommagé. Il a été mis de côté et sa dernière version valide a été restaurée.',
  'notice.settingsReset':
    'Le fichier de paramètres était endommagé et a été mis de côté. Les comptes sont restaurés depuis le trousseau.',
  'notice.settingsUnwritable':
    'Impossible d’enregistrer les paramètres. Vérifiez que le disque n’est ni plein ni en lecture seule. Votre session est en sécurité dans le trousseau.',
  'notice.settingsNewer':
    'Vos paramètres proviennent d’une version plus récente et restent intacts. Mettez à jour le launcher pour les utiliser.',
  'notice.notRemembered':
    'Le trousseau du système est bloqué ou absent : votre session prendra fin à la fermeture de cette fenêtre.',
  'notice.notRevoked':
    'Vous êtes déconnecté ici, mais le serveur n’a pas pu révoquer le jeton, qui est peut-être encore valide. Nous réessayons pendant une semaine. Par sûreté, changez votre mot de passe sur le site du serveur.',
  'notice.notRevocable':
    'Votre session est fermée ici. Ce type de compte ne permet pas de révoquer un jeton : il expirera de lui-même.',
  'notice.signedOutEverywhere':
    'Toutes vos sessions sont fermées. Nous avons vérifié : l’ancien jeton ne fonctionne plus.',
  'notice.tokenSurvived':
    'Votre session est fermée ici, mais l’ancien jeton fonctionnait encore ensuite : d’autres appareils sont peut-être toujours connectés. Le mot de passe était peut-être incorrect. Par précaution, changez-le sur le site du serveur.',
  'notice.signOutUnconfirmed':
    'Votre session est fermée ici. Le serveur a accepté la demande, mais nous n’avons pas pu vérifier que l’ancien jeton ne fonctionne plus.',
  'notice.communityBroken':
    'Cette modification de community.json est inutilisable ; la dernière version valide est donc affichée :',
  'notice.proxyNotRemembered':
    'Le trousseau du système est bloqué ou absent : le mot de passe du proxy sera oublié à la fermeture de cette fenêtre.',
  'notice.launcherOutdated':
    'Les derniers changements de votre communauté nécessitent un launcher plus récent. D’ici la mise à jour, vous gardez ce que vous avez.',
  'notice.gameFolderMoved':
    'Java ne peut pas utiliser un dossier dont le chemin contient votre nom d’utilisateur Windows. Le jeu a donc été déplacé ; son emplacement figure dans les Paramètres.',
  'notice.modsTurnedOff': 'Désactivé. Vous pouvez le réactiver dans Mods.',
  'notice.repaired': 'Tous les fichiers du jeu ont été vérifiés et sont maintenant corrects.',
  'notice.modSettingsReset':
    'Les réglages des mods ont été réinitialisés. Les vôtres sont dans le dossier de sauvegarde.',

  'error.unreachable': 'Impossible de joindre {host}. Vérifiez votre connexion ou réessayez plus tard.',
  'error.hostNotFound': '{host} est introuvable. Vérifiez l’adresse et votre connexion.',
  'error.timeout': '{host} n’a pas répondu à temps. Réessayez dans un instant.',
  'error.certificate':
    'Le certificat de {host} n’est pas fiable : rien n’a été envoyé. Vérifiez l’horloge de votre ordinateur ou prévenez l’administrateur du serveur.',
  'error.proxy':
    'Votre proxy n’a pas pu se connecter à {host}. Vérifiez le proxy dans les Paramètres, ou celui du système.',
  'error.tooManyRedirects':
    '{host} effectue trop de redirections. Vérifiez l’adresse ou prévenez l’administrateur du serveur.',
  'error.unsafeRedirect':
    '{host} a tenté une redirection vers une adresse différente ou non chiffrée ; nous avons donc arrêté. Prévenez l’administrateur du serveur. {subject}',
  'error.replyTooLarge':
    'La réponse de {host} est trop volumineuse. Vérifiez l’adresse ou prévenez l’administrateur du serveur.',
  'error.unreadableReply':
    '{host} a envoyé une réponse illisible (HTTP {status}). Si ce Wi-Fi a une page de connexion, identifiez-vous d’abord ; sinon, réessayez plus tard.',
  'error.serverError': '{host} rencontre actuellement un problème (HTTP {status}). Réessayez plus tard.',
  'error.serverBusy': '{host} reçoit trop de requêtes. Patientez un peu, puis réessayez.',
  'error.wrongPassword': 'Identifiant ou mot de passe incorrect. Vérifiez-les et réessayez.',
  'error.useEmail': 'Ce compte a été migré. Connectez-vous avec son adresse e-mail plutôt qu’avec le nom de joueur.',
  'error.tooManyAttempts':
    'Trop de tentatives. Votre mot de passe est peut-être correct : patientez un instant, puis réessayez.',
  'error.invalidToken': 'Le serveur indique que le jeton n’est plus valide. Reconnectez-vous.',
  'error.tokenHasProfile': 'Cette session a déjà un profil. Reconnectez-vous pour en choisir un autre.',
  'error.credentialsMissing': 'Il manque l’identifiant ou le mot de passe. Saisissez les deux.',
  'error.invalidSalt':
    'Le serveur ne peut pas vérifier ce mot de passe (version de sel invalide). Réinitialisez votre mot de passe sur son site.',
  'error.methodNotAllowed':
    '{host} n’autorise pas ce type de requête. Vérifiez l’adresse du serveur ou prévenez son administrateur.',
  'error.notFound': 'Le service d’authentification est introuvable sur {host}. Vérifiez l’adresse du serveur.',
  'error.unsupportedMediaType':
    '{host} n’a pas accepté le format de la requête. Un proxy le modifie peut-être ; prévenez l’administrateur du serveur.',
  'error.serverRefused':
    '{host} a refusé la demande. Si le motif n’est pas clair, contactez l’administrateur du serveur.',
  'error.noProfile':
    'Vos identifiants sont corrects, mais ce compte n’a pas de personnage ou de licence du jeu. Créez un personnage sur le site du serveur, puis reconnectez-vous.',
  'error.twoFactorNeeded':
    'Ce compte utilise la double authentification. Saisissez le code de votre application d’authentification.',
  'error.wrongPasswordOrCode': 'Mot de passe ou code incorrect. Attendez un nouveau code et réessayez.',
  'error.passwordSignInOff':
    '{host} a désactivé la connexion par mot de passe. Connectez-vous plutôt via le navigateur.',
  'error.wrongProfile': 'Le serveur a répondu pour un autre joueur : rien n’a été modifié. Reconnectez-vous.',
  'error.signInNeeded': 'Votre session a expiré. Reconnectez-vous.',
  'error.badAddress': 'Ce n’est pas une adresse web. Elle doit ressembler à skin.example.org.',
  'error.notSignInServer':
    '{host} a répondu (HTTP {status}), mais ce n’est pas un serveur d’authentification. Vérifiez l’adresse.',
  'error.mojangClosed': 'Mojang a fermé ce serveur. Les comptes officiels utilisent désormais la connexion Microsoft.',
  'error.serverMoved':
    'Ce serveur authentifie les joueurs sur {host}. Votre mot de passe n’a pas été envoyé. Si vous faites confiance à cette adresse, cliquez de nouveau sur « Se connecter ».',
  'error.serverInUse': 'Vous avez encore un compte sur {host}. Déconnectez-vous-en d’abord.',
  'error.signInDenied': 'La connexion a été refusée dans le navigateur. Recommencez s’il s’agit d’une erreur.',
  'error.codeExpired': 'La connexion a pris trop de temps et a expiré. Recommencez.',
  'error.clientRejected':
    '{host} n’accepte pas l’ID client de ce launcher. Prévenez l’administrateur de votre communauté.',
  'error.badIdToken':
    'L’identité envoyée par {host} n’a pas pu être vérifiée. Vérifiez l’horloge de votre ordinateur ou prévenez l’administrateur du serveur.',
  'error.xboxBanned': 'Xbox a banni ce compte. Les détails figurent sur sa page des sanctions.',
  'error.xboxParentalControls':
    'Le contrôle parental bloque le jeu en ligne. Demandez à un parent de l’autoriser dans les paramètres familiaux.',
  'error.xboxNoProfile':
    'Ce compte Microsoft n’a pas encore de profil Xbox. Connectez-vous une fois sur xbox.com pour en créer un, puis réessayez.',
  'error.xboxTerms': 'Acceptez les conditions d’utilisation de Xbox sur xbox.com, puis réessayez.',
  'error.xboxCountry':
    'Xbox n’est pas disponible dans le pays ou la région de ce compte. Vérifiez la région de votre compte Microsoft.',
  'error.xboxAgeProof': 'Ce compte nécessite une preuve d’âge. Fournissez-la sur xbox.com, puis réessayez.',
  'error.xboxTimeLimit':
    'Ce compte a atteint sa limite de temps de jeu. Réessayez plus tard ou demandez à un parent de la modifier.',
  'error.xboxChild':
    'Ce compte appartient à une personne de moins de 18 ans. Un adulte doit d’abord l’ajouter à un groupe familial Microsoft.',
  'error.xboxAccountAction': 'Xbox attend une action de votre part. Connectez-vous sur xbox.com, puis réessayez.',
  'error.xboxGamertag': 'Vous devez changer de gamertag. Faites-le sur xbox.com, puis réessayez.',
  'error.xboxOutage': 'Xbox rencontre actuellement un problème. Réessayez plus tard.',
  'error.xboxRefused':
    'Xbox a refusé la connexion ({subject}). Connectez-vous sur xbox.com avec votre mot de passe, puis réessayez.',
  'error.appNotApproved':
    'L’ID d’application de ce launcher n’est pas approuvé par Mojang. Votre compte n’est pas en cause : prévenez l’administrateur de votre communauté.',
  'error.gameNotOwned':
    'Ce compte ne possède pas Minecraft: Java Edition. Achetez le jeu ou utilisez un autre compte. Avec le Game Pass, démarrez d’abord une fois le launcher officiel.',
  'error.noPlayerName':
    'Ce compte n’a pas encore de nom de joueur. Choisissez-en un sur minecraft.net, puis réessayez.',
  'error.notPng': 'Ce fichier n’est pas une image PNG, ou il est endommagé. Enregistrez-le au format PNG et réessayez.',
  'error.imageTooLarge': 'Cette image est trop grande. Les limites sont de 4 Mo et 2048 pixels.',
  'error.badSkinSize': 'Cette image mesure {subject}. Un skin mesure 64×64 ou 64×32, ou un multiple de ces tailles.',
  'error.badCapeSize': 'Cette image mesure {subject}. Une cape mesure 64×32 ou 22×17, ou un multiple de ces tailles.',
  'error.uploadUnsupported':
    '{host} n’accepte pas cette modification depuis un launcher. Faites-la sur le site du serveur.',
  'error.diskFull':
    'Le disque est plein. Libérez de l’espace et cliquez de nouveau sur « Jouer » ; les téléchargements terminés sont conservés.',
  'error.diskError':
    'Impossible d’utiliser {subject}. Vérifiez que vous y avez accès en écriture et qu’aucun autre programme ne l’utilise.',
  'error.badDownload': 'Le fichier {subject} reçu de {host} était endommagé et a été supprimé. Réessayez plus tard.',
  'error.downloadMissing':
    '{subject} est introuvable sur {host} (HTTP {status}). Réessayez plus tard ou prévenez l’administrateur de votre communauté.',
  'error.unsafePath':
    'Les fichiers du jeu désignent un emplacement hors du dossier du jeu ({subject}) ; nous avons donc arrêté. Prévenez l’administrateur de votre communauté.',
  'error.unknownVersion':
    'La version "{subject}" de Minecraft n’existe pas. Choisissez-en une autre ou prévenez l’administrateur de votre communauté.',
  'error.unknownLoader':
    'Ce chargeur de mods n’existe pas pour cette version du jeu ({subject}). Prévenez l’administrateur de votre communauté.',
  'error.badGameFile':
    'Le fichier du jeu {subject} est inutilisable. Supprimez-le du dossier du jeu et cliquez de nouveau sur « Jouer ».',
  'error.noJava':
    'Mojang ne fournit pas de Java ({subject}) pour cet ordinateur. Installez Java vous-même et choisissez-le dans les Paramètres.',
  'error.badJava':
    'Java est introuvable à l’emplacement {subject}. Choisissez-le de nouveau dans les Paramètres ou laissez ce champ vide.',
  'error.javaTooOld':
    'Cette version du jeu nécessite Java {subject} ou plus récent. Choisissez un autre Java dans les Paramètres ou laissez ce champ vide.',
  'error.javaFailed':
    'Impossible de démarrer Java ({subject}). Vérifiez votre antivirus ou choisissez un autre Java dans les Paramètres.',
  'error.noAgent':
    'authlib-injector n’a pas pu être téléchargé correctement ; sans lui, le jeu ne peut pas utiliser votre compte. Vérifiez votre connexion et réessayez.',
  'error.flatLayout':
    '{host} utilise la structure plate de Mojang, qu’authlib-injector ne prend pas en charge : le jeu ne peut donc pas utiliser ce compte. Demandez une adresse authlib-injector à l’administrateur.',
  'error.joinNotSeen':
    '{host} a accepté la demande d’accès, mais ne l’a pas confirmée ensuite. Prévenez l’administrateur du serveur.',
  'error.badSignature': 'La signature de {host} ne correspond pas à sa clé. Prévenez l’administrateur du serveur.',
  'error.keychainUnavailable':
    'Le trousseau du système est bloqué ou ne répond pas. Déverrouillez-le et réessayez ; rien n’a été supprimé.',
  'error.newerData':
    'Cette session a été enregistrée par une version plus récente et reste intacte. Mettez à jour le launcher.',
  'error.notOffered': 'Ce n’est pas disponible ici.',
  'error.inputTooLong': 'Ce texte est trop long. La limite est de 4 096 caractères.',
  'error.busy': 'Cette opération est déjà en cours. Attendez qu’elle se termine.',
  'error.cancelled': 'Annulé.',
  'error.unexpected':
    'Une erreur inattendue s’est produite. Réessayez ; si elle persiste, cliquez sur « Copier le diagnostic » dans les Paramètres et envoyez-le à l’administrateur de votre communauté.',
  'error.signInRefused':
    '{host} répond : « {detail} » Si cela n’explique rien, vérifiez votre identifiant et votre mot de passe.',
  'error.newTokenRefused':
    'Le serveur a refusé le jeton qu’il venait de renouveler. Si votre adresse e-mail y contient des majuscules, la mettre en minuscules peut régler le problème.',
  'error.characterGone':
    'Ce personnage n’existe plus sur {host}. Il a peut-être été supprimé ou renommé. Reconnectez-vous pour choisir un personnage.',
  'error.accountSuspended':
    'Ce compte Minecraft est suspendu. L’assistance Minecraft peut vous dire pourquoi et pour combien de temps.',
  'error.minecraftRefused':
    'Les services Minecraft ont refusé cette connexion. Ils bloquent certains réseaux : désactivez tout VPN ou proxy, ou essayez un autre réseau.',
  'error.gameRunning': 'Votre jeu est lancé, et cette action le déconnecterait du serveur. Fermez d’abord le jeu.',
  'error.gameServerDown':
    'Votre session est valide, mais le serveur de jeu {host} ne répond pas. Vérifiez votre connexion ou réessayez plus tard.',
  'error.gameServerDropped':
    'Le serveur de jeu {host} a coupé la connexion sans explication. Patientez quelques secondes et relancez le test.',
  'error.gameServerRefused': 'Le serveur de jeu {host} vous a refusé l’accès. Il indique :',
  'error.notWhitelisted':
    'Votre session est valide, mais vous n’êtes pas sur la liste blanche de {host}. Demandez qu’on vous y ajoute.',
  'error.bannedFromServer': 'Votre session est valide, mais votre compte est banni de {host}.',
  'error.otherSignInServer':
    'Le serveur de jeu {host} utilise un autre serveur d’authentification que {subject} et ne peut donc pas confirmer votre identité. Votre compte n’est pas en cause : prévenez l’administrateur de votre communauté.',
  'error.gameServerCannotVerify':
    'Le serveur de jeu {host} ne parvient pas à joindre son serveur d’authentification. Réessayez plus tard ou prévenez l’administrateur de votre communauté.',
  'error.gameServerNeedsMods':
    'Votre session est valide. {host} n’accepte qu’un jeu doté de ses mods : le test s’arrête donc ici. Cliquez sur « Jouer » pour essayer.',
  'error.gameServerNeedsGame':
    'Votre session est valide. {host} n’accepte que le vrai jeu, dans la même version que lui : le test s’arrête donc ici. Cliquez sur « Jouer » pour essayer.',
  'error.gameServerOpen':
    'Votre compte peut rejoindre le serveur. {host} vous a laissé entrer sans vérifier votre session.',
  'error.badArchive': '{subject} n’est pas un fichier zip, ou il est endommagé.',
  'error.proxyLogin':
    'Le proxy n’a pas accepté le nom d’utilisateur et le mot de passe. Saisissez-les dans les Paramètres, sous « Proxy » > « Manuel ».',
  'error.badProxy': 'Une adresse de proxy ressemble à proxy.example.org:8080 ou socks5://127.0.0.1:1080.',
  'error.socksLogin': 'Le nom d’utilisateur et le mot de passe ne fonctionnent qu’avec un proxy HTTP, pas avec SOCKS.',
  'error.notEnoughSpace':
    'Espace disque insuffisant. Libérez encore {subject} ou déplacez le dossier du jeu dans les Paramètres.',
  'error.unsupportedComputer':
    'Mojang ne propose pas le jeu pour ce type d’ordinateur ({subject}) : impossible d’y jouer ici. Rien n’a été téléchargé.',
  'error.javaWrongProcessor':
    'Votre Java personnalisé est conçu pour un autre type de processeur que celui de cet ordinateur.',
  'error.needsRosetta':
    'Ce Java nécessite Rosetta. Dans Terminal, exécutez "softwareupdate --install-rosetta", puis cliquez de nouveau sur « Jouer ».',
  'error.commandTooLong':
    'La ligne de commande du jeu est trop longue pour ce système. Dans les Paramètres, déplacez le dossier du jeu vers un chemin plus court.',
  'error.gameFolderMissing':
    'Le dossier du jeu {subject} est introuvable. Branchez son disque ou choisissez son emplacement avec « Déplacer le dossier du jeu » dans les Paramètres.',
  'error.moveIntoItself': 'Le dossier du jeu ne peut pas être déplacé dans lui-même. Choisissez un autre dossier.',
  'error.folderTaken': '{subject} contient déjà des fichiers : rien n’a été déplacé. Choisissez un autre dossier.',
  'error.badInstaller':
    'Le programme d’installation {subject} du chargeur de mods est inutilisable. Prévenez l’administrateur de votre communauté.',
  'error.processorFailed':
    'Une étape de l’installation du chargeur de mods a échoué ({subject}). Cliquez sur « Jouer » pour réessayer.',
  'error.packMissing': 'Le modpack {subject} est introuvable.',
  'error.notAPack':
    '{subject} n’est pas un pack. Indiquez l’instance ou l’export d’un launcher, un .mrpack, un pack.toml de packwiz, ou un dossier à part contenant mods/ ou config/.',
  'error.packCurseForge':
    '{subject} est un export CurseForge qui ne fait que lister ses mods, et les jars présents n’y correspondent pas. 1. Importez-le dans CurseForge ou Prism Launcher. 2. Indiquez le dossier de cette instance dans "pack".',
  'error.packUnreadable': 'Le fichier {subject} du modpack contient une erreur.',
  'error.packUnsafePath':
    'Le modpack a été refusé : son chemin {subject} mène hors du dossier du jeu, ou c’est un nom interdit par Windows.',
  'error.packLink': 'Le modpack a été refusé : {subject} est un lien. Un modpack doit contenir le fichier lui-même.',
  'error.packClash':
    'Le modpack contient deux éléments à l’emplacement {subject}. Les noms qui ne diffèrent que par la casse sont considérés comme identiques.',
  'error.packTooLarge':
    '{subject} est trop volumineux. Un modpack est limité à 100 000 fichiers et 20 Go, avec 2 Go par fichier et 32 Mo par index.',
  'error.packLoader': '{subject} doit indiquer au plus un chargeur de mods parmi Fabric, Quilt, Forge et NeoForge.',
  'error.packNoAddress':
    'Le pack ne donne pas d’adresse pour {subject}. L’administrateur peut le publier avec "ashgate release", qui retrouve ces fichiers.',
  'error.packUnhashed':
    'Le modpack ne donne aucun hash utilisable pour {subject}. Exportez-le de nouveau ou exécutez "packwiz refresh --build".',
  'error.packFileMissing': 'Le modpack mentionne {subject}, mais ne contient pas ce fichier.',
  'error.packFileChanged':
    '{subject} n’a pas le hash indiqué par le modpack. Il est probable qu’un cache fournisse un ancien fichier, que Git ait modifié ses fins de ligne ou qu’il ait été modifié sans "packwiz refresh".',
  'error.packWebPage':
    '{host} a envoyé une page web au lieu de {subject}. Le fichier ne s’y trouve sans doute pas, ou l’adresse n’est pas un lien de téléchargement direct.',
  'error.packNeedsVersion':
    '"{subject}" a un chargeur de mods, mais aucune version du jeu n’y est indiquée, ni dans son modpack. Ajoutez "version" dans community.json.',
  'error.updateSkipped': 'La mise à jour des mods n’a pas été terminée.',
  'error.updateDamaged':
    'La mise à jour a été endommagée sur cet ordinateur et n’a donc pas été lancée. Un nouveau téléchargement est en cours.',
  'error.updateMustWait': 'Fermez d’abord le jeu, puis lancez la mise à jour.',
  'error.unspellableFolder':
    'Java ne peut pas utiliser le dossier {subject} à cause des caractères de son nom. Avec « Déplacer le dossier du jeu » dans les Paramètres, choisissez-en un dont le nom ne contient que des lettres de A à Z sans accent et des chiffres.',
  'error.unspellableJava':
    'Votre Java personnalisé ne peut pas démarrer depuis {subject} à cause des caractères de ce chemin.',
  'error.unspellableName':
    'Windows transmettrait votre nom de joueur {subject} au jeu sous forme de points d’interrogation, et les serveurs vous refuseraient l’accès. Dans les paramètres régionaux de Windows, réglez la « Langue pour les programmes non Unicode » sur celle de votre nom, puis redémarrez. Ou choisissez un nom en lettres de A à Z sans accent.',
  'error.signOutNeedsEmail':
    '{host} ne vous a pas déconnecté avec le nom du personnage. Saisissez votre adresse e-mail et réessayez.',
  'error.noHttps':
    '{host} n’offre pas de connexion chiffrée à cette adresse, rien n’a donc été envoyé. Si le serveur utilise HTTP simple, son adresse doit commencer par http://.',
  'error.browserRefused':
    '{host} a refusé cette connexion. Si votre adresse e-mail n’est pas encore vérifiée, vérifiez-la sur le site. La connexion par mot de passe peut en donner la raison.',
  'error.uploadTooLarge':
    'Ce fichier est trop lourd pour {host}. Choisissez une image plus petite, ou demandez à l’administrateur d’autoriser plus.',
  'error.uploadForbidden':
    '{host} n’autorise pas ce changement pour ce compte. Essayez sur le site du serveur, ou demandez à son administrateur.',
  'error.armsKept':
    '{host} a accepté l’image, mais a gardé l’autre type de bras, peut-être parce qu’il l’avait déjà. Changez les bras sur son site.',
  'error.skinHostUnlisted':
    'Votre skin se trouve sur {host}, absent des skinDomains du serveur de connexion : le jeu ne peut pas l’afficher. Prévenez l’administrateur.',
  'error.gamePreparing': 'Le jeu est en cours de préparation. Refaites le test ensuite, ou annulez d’abord.',
  'error.archiveTooLarge':
    '{subject} contient trop de fichiers. La limite est de 200 000 pour un zip et de 100 000 pour un pack.',
  'error.packPathTooLong':
    'Le chemin {subject} du pack est trop long. La limite est de 500 caractères, et de 255 octets par nom.',
  'error.noRoomForBackup':
    'Le jeu va changer de version ou de loader, et la place manque pour sauvegarder vos mondes ({subject}). Libérez de l’espace et cliquez sur Jouer, ou continuez sans sauvegarde.',
  'error.backupFailed':
    'Vos mondes n’ont pas pu être sauvegardés avant le changement de version ou de loader : {subject} est inutilisable. Cliquez sur Jouer pour réessayer, ou continuez sans sauvegarde.',
  'error.packTwoIndexes':
    'Le pack a deux index ({subject}), dont l’un est sans doute périmé. Supprimez-le, ou indiquez le bon dans "pack".',
  'error.packIsServer':
    '{subject} est le dossier d’un serveur de jeu, avec ses mots de passe et son monde. Indiquez dans "pack" l’instance où vous jouez, ou seulement le dossier mods du serveur.',
  'error.packLineEndings':
    'Les fins de ligne de {subject} ont changé depuis la création du pack, sans doute à cause de Git. Ajoutez "* -text" à .gitattributes et lancez "packwiz refresh".',
  'error.ownModFault': 'Le jeu ne démarrerait pas avec ces mods.',
  'error.ownModsForbidden':
    'Cette communauté n’autorise pas les mods personnels. Les packs de ressources et les shaders sont permis.',
  'error.notAnAddition': '{subject} n’est ni un mod (.jar), ni un pack de ressources, ni un shader (.zip).',
  'error.additionTooLarge': '{subject} dépasse 500 Mo. Placez-le vous-même dans le dossier du jeu.',
  'error.additionExists': '{subject} est déjà là.',
  'error.gameInUse': 'Impossible de changer cela pendant que le jeu démarre ou tourne.',
  'error.proxyPasswordAgain': 'L’adresse du proxy a changé. Saisissez de nouveau son mot de passe.',

  'broken.title': 'Ce launcher n’est pas configuré correctement',
  'broken.hint':
    'Envoyez ceci à l’administrateur de votre communauté, ou corrigez le fichier et relancez le launcher. Vos comptes sont intacts.',
  'problem.atLine': 'Ligne {line} : {message}',
  'problem.unreadable': 'Impossible de lire le fichier ({subject}). Vérifiez son nom et son emplacement.',
  'problem.tooLarge': 'Le fichier dépasse 256 Kio. Les images vont dans des fichiers à part.',
  'problem.empty': 'Le fichier est vide. Il doit contenir au moins "id" et "name".',
  'problem.curlyQuotes':
    'Il y a des guillemets typographiques près de "{key}". Remplacez-les par des guillemets droits (").',
  'problem.widePunctuation':
    'Il y a une virgule, un deux-points, un crochet, une accolade ou une espace pleine chasse près de "{key}". Retapez ce caractère avec un clavier anglais.',
  'problem.notPlainText':
    'Le fichier ne doit contenir que le texte allant de { à }. Enregistrez-le en texte brut, sans mise en forme.',
  'problem.unreadableText':
    'Certains caractères de "{key}" sont illisibles. Retapez-les et enregistrez le fichier en UTF-8.',
  'problem.missingQuote': 'Le texte de "{key}" n’a pas de guillemet fermant. Ajoutez-en un (").',
  'problem.innerQuotes': 'Le texte de "{key}" contient des guillemets. Écrivez chacun sous la forme \\".',
  'problem.backslash': 'Le texte de "{key}" contient une barre oblique inverse seule. Doublez-la (\\\\).',
  'problem.hashComment': 'Les commentaires commencent par //, pas par #.',
  'problem.needsDoubleQuotes': 'Les clés et le texte près de "{key}" doivent être entre guillemets droits doubles (").',
  'problem.needsBraces': 'Chaque élément d’une liste doit être entre accolades : [{ "{key}": … }].',
  'problem.missingComma': 'Il manque une virgule après cette valeur. Ajoutez-la.',
  'problem.syntax':
    'Ce JSON n’est pas valide. Vérifiez les guillemets droits ("), virgules, crochets et accolades ici et juste au-dessus : {subject}',
  'problem.duplicateKey': 'La clé "{key}" apparaît deux fois. Supprimez-en une.',
  'problem.missing': 'La clé "{key}" est absente ou vide. Ajoutez-la.',
  'problem.unknownKey': 'La clé "{key}" est inconnue et a été ignorée. Vouliez-vous dire "{subject}" ?',
  'problem.tooLong': 'La valeur de "{key}" est trop longue. La limite est de {subject}.',
  'problem.needsQuotes': 'La valeur de "{key}" doit être entre guillemets. Écrivez "{subject}".',
  'problem.needsText': '"{key}" doit être un texte entre guillemets.',
  'problem.needsBoolean': '"{key}" doit valoir true ou false.',
  'problem.needsList': '"{key}" doit être une liste entre crochets.',
  'problem.needsObject': '"{key}" doit contenir des clés et des valeurs entre accolades.',
  'problem.badId': '"{key}" accepte jusqu’à 40 lettres (a-z), chiffres et traits d’union, par exemple "oak-vale".',
  'problem.badColor': '"{key}" doit être une couleur comme "#3fa66b".',
  'problem.badUrl': '"{key}" doit être une adresse web comme "skin.example.org".',
  'problem.badLayout': '"{key}" doit valoir "flat" ou "injector".',
  'problem.badMemory': '"{key}" doit être un nombre de mégaoctets entre 512 et 65536, par exemple 4096.',
  'problem.badVersion': '"{key}" doit être un numéro de version comme "1.21.4" ou "0.16.10".',
  'problem.badGameServer': '"{key}" doit être une adresse comme "play.example.org" ou "play.example.org:25566".',
  'problem.badLanguage': '"{key}" doit être un code de langue comme "en" ou "zh-CN".',
  'problem.badClientId': '"{key}" doit être l’« ID d’application (client) » de votre application Microsoft.',
  'problem.noWayToSignIn':
    'Avec "{key}" à false et sans "authServers", personne ne peut se connecter. Ajoutez un serveur.',
  'problem.artworkOutside':
    '"{key}" mène hors du dossier de ce fichier ({subject}). Placez l’image à côté du fichier et n’indiquez que son nom.',
  'problem.artworkMissing': '"{key}" désigne {subject}, qui est introuvable. Vérifiez le nom et l’extension.',
  'problem.artworkType':
    '"{key}" ({subject}) doit être une image de 20 Mo au plus : PNG pour l’icône ; PNG, JPEG ou WebP pour l’arrière-plan.',
  'problem.guessedEncoding':
    'Le fichier a été lu en {subject}. Si du texte s’affiche mal, enregistrez le fichier en UTF-8.',
  'problem.loaderNeedsVersion': '"{key}" nécessite une version du jeu. Ajoutez "version" à côté.',
  'problem.twoLoaders': '"{key}" et "{subject}" sont deux chargeurs de mods pour un même jeu. Supprimez-en un.',
  'problem.gameIdTaken': 'La valeur de "{key}" ({subject}) est déjà prise. Choisissez-en une autre.',
  'problem.badJvmArgs':
    'Chaque élément de "{key}" doit être une option Java, comme "-XX:+UseZGC", autre que -cp ou -jar.',
  'problem.memoryFlag':
    '-Xmx est ignoré dans "{key}", car les joueurs peuvent choisir leur quantité de mémoire. Utilisez "memoryMb".',
  'problem.packMissing': '"{key}" désigne {subject}, qui est introuvable. Vérifiez le nom et l’extension.',
  'problem.needsHttps':
    '"{key}" doit commencer par https://. En HTTP non chiffré, des tiers pourraient modifier ce que reçoivent les joueurs.',
  'problem.badKey':
    '"{key}" doit être une clé publique telle que l’affiche "ashgate keygen", commençant par ed25519:. Ne mettez jamais la clé privée ici.',
  'problem.badDate': '"{key}" doit être une date commençant par l’année, comme "2027-01-09".',
  'problem.badMoment': '"{key}" doit être une heure comme "2027-01-09T18:00+01:00".',
  'problem.badJava': '"{key}" doit valoir 8, 16, 17, 21 ou 25.',

  'mods.title': 'Mods',
  'mods.hint': 'À vous de choisir. Votre choix s’appliquera au prochain lancement du jeu.',
  'mods.noneOptional': 'Tout le monde joue avec les mêmes mods ; aucun n’est facultatif.',
  'mods.required': {
    one: '{count} mod est toujours installé',
    many: '{count} de mods sont toujours installés',
    other: '{count} mods sont toujours installés',
  },
  'mods.lastUpdate': 'Dernière mise à jour',
  'mods.reset': 'Réinitialiser les paramètres des mods',
  'mods.resourcePacks': 'Packs de ressources',
  'mods.resourcePack': 'Pack de ressources',
  'mods.shader': 'Shader',
  'mods.search': 'Rechercher',
  'mods.list': 'Liste',
  'mods.add': 'Ajouter un fichier…',
  'mods.remove': 'Retirer {name}',
  'mods.own': 'Les vôtres',
  'mods.optional': 'Facultatifs',
  'mods.ownHint':
    'Déposez un mod, un pack de ressources ou un shader sur cette fenêtre. Packs et shaders se choisissent ensuite dans le jeu.',
  'mods.ownPacksHint':
    'Déposez un pack de ressources sur cette fenêtre, puis choisissez-le dans le jeu. Ce jeu n’accepte pas vos propres mods.',
  'mods.noneFound': 'Aucun résultat.',
  'mods.resetQuestion':
    'Chaque mod reprend les réglages de la communauté. Les vôtres vont dans le dossier de sauvegarde.',

  'pack.changed': 'Votre jeu a été mis à jour',
  'pack.kept': 'Les mods n’ont pas pu être mis à jour : vous jouez donc avec ceux que vous avez.',
  'pack.added': 'Ajouts : {names}',
  'pack.updated': 'Mises à jour : {names}',
  'pack.removed': 'Retraits : {names}',
  'pack.backups': 'Éléments déplacés dans le dossier de sauvegarde : {names}',
  'pack.otherFiles': {
    one: '{count} autre fichier a changé.',
    many: '{count} d’autres fichiers ont changé.',
    other: '{count} autres fichiers ont changé.',
  },
  'pack.openBackups': 'Ouvrir le dossier de sauvegarde',
  'pack.worldsBackedUp':
    'La version ou les mods du jeu ont changé : vos mondes ont d’abord été copiés dans le dossier de sauvegarde.',

  'date.long': '{day} {month} {year}',
  'date.months': 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
  'news.title': 'Actualités',
  'news.unread': 'Nouveau',
  'news.none': 'Aucune actualité pour le moment.',
  'news.loading': 'Chargement des actualités…',
  'news.failed': 'Impossible de charger les actualités.',

  'update.ready': 'La version {version} du launcher est prête.',
  'update.install': 'Mettre à jour et redémarrer',
  'update.opened':
    'Quittez d’abord ce launcher. Terminez ensuite dans la fenêtre qui s’est ouverte, puis relancez le launcher.',
  'update.later': 'Plus tard',
  'advice.plainHttp': 'Si le serveur utilise HTTP simple, tapez http:// devant son adresse.',
  'advice.minecraftToken':
    'Si vous vous êtes inscrit via un autre site, votre mot de passe est ici le « Minecraft Token » de la page de votre compte. Seul un administrateur peut réinitialiser un mot de passe oublié.',
  'advice.packwizRefresh': 'Lancez "packwiz refresh" dans le dossier du pack.',
  'folder.startEmpty':
    'Votre dossier de jeu {from} est introuvable, rien ne peut donc être déplacé. Dans {to}, vous repartiriez d’un jeu vide, sans vos mondes. Vous pourrez rechoisir l’ancien dossier à son retour.',
  'folder.startEmptyYes': 'Repartir de zéro là-bas',
  'folder.takeUp':
    '{to} contient déjà un jeu. L’utiliser ? Le contenu de {from} reste en place, sans être déplacé ni supprimé.',
  'folder.takeUpYes': 'Utiliser ce dossier',
  'finding.missing': '{name} a besoin de {other} {needs}, qui est absent.',
  'finding.wrongVersion': '{name} a besoin de {other} {needs}, mais la version {found} est installée.',
  'finding.otherGame': '{name} est fait pour Minecraft {needs}, pas pour {found}.',
  'finding.otherLoader': '{name} est fait pour un autre loader de mods.',
  'finding.breaks': '{name} ne fonctionne pas avec {other} {found}.',
  'finding.duplicate': '{name} est présent deux fois.',
  'finding.java': '{name} a besoin de Java {needs}, et le jeu utilise Java {found}.',
  'finding.notAJar': '{name} n’est pas le jar d’un mod : ce n’est pas un zip, ou il est abîmé.',
  'page.download': 'Télécharger pour {system}',
  'page.windowsWarning':
    'Si Windows dit avoir protégé votre ordinateur, choisissez « Informations complémentaires », puis « Exécuter quand même ».',
  'page.macWarning':
    'Si macOS le bloque, ouvrez Réglages Système, puis Confidentialité et sécurité, et choisissez « Ouvrir quand même ».',
  'page.none': 'Il n’y a pas encore d’installateur ici. Demandez à l’administrateur de votre communauté.',
  'page.ownLauncher': 'Si vous gardez votre propre launcher',
  'page.pack': 'Les mods de {name}, en .mrpack',
  'page.drag': 'Faites glisser ceci sur votre launcher pour ajouter le serveur de connexion',
  'page.server': 'Le serveur de jeu :',
  'page.legal': 'Ce n’est pas un produit Minecraft officiel. Vous devez posséder le jeu.',
  'owner.community':
    '{name} est un mod de la communauté : seul son administrateur peut corriger cela. Envoyez-lui un rapport.',
  'owner.optional': '{name} est facultatif : vous pouvez jouer sans.',
  'owner.own': '{name} est un de vos propres mods.',
  'size.units': ', ko Mo Go',
  'bring.title': 'Récupérer mes affaires',
  'bring.offer': 'Vous avez déjà joué sur cet ordinateur. Vos touches, mondes et packs de ressources peuvent suivre.',
  'bring.hint': 'Elles sont copiées. L’autre launcher garde tout, et rien n’est remplacé ici.',
  'bring.none': 'Aucun jeu d’un autre launcher n’a été trouvé sur cet ordinateur.',
  'bring.from': 'Depuis',
  'bring.settings': 'Touches, souris, son et accessibilité',
  'bring.worlds': 'Mondes',
  'bring.waypoints': 'Points de repère',
  'bring.resourcePacks': 'Packs de ressources',
  'bring.confirm': 'Récupérer',
  'bring.done': 'C’est fait. Tout sera là au prochain lancement.',
  'bring.kept': 'Non copiés, car ce nom existe déjà ici : {count}',
} satisfies Messages;

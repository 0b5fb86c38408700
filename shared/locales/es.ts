import type { Messages } from '../translate';

export default {
  'common.cancel': 'Cancelar',
  'common.close': 'Cerrar',
  'common.back': 'Atrás',
  'common.tryAgain': 'Reintentar',
  'common.copied': 'Copiado',
  'common.openPage': 'Abrir {host}',
  'common.dismiss': 'Descartar',
  'common.working': 'Procesando…',
  'common.reset': 'Restablecer',
  'brand.tagline': 'Inicia sesión una vez. Juega cuando quieras.',
  'header.links': 'Enlaces de la comunidad',
  'header.accounts': 'Cuentas',
  'header.settings': 'Configuración',
  'header.switchTo': 'Cambiar a {name} ({server})',

  'signIn.title': 'Te damos la bienvenida',
  'signIn.titleAgain': 'Hola de nuevo, {name}',
  'signIn.titleAdd': 'Agregar una cuenta',
  'signIn.expired': 'Tu sesión expiró. Vuelve a iniciar sesión para continuar.',
  'signIn.server': 'Servidor',
  'signIn.noServer': 'Para empezar, agrega el servidor de autenticación de tu comunidad.',
  'signIn.goesTo': 'Tu contraseña se envía a {host}',
  'signIn.insecure': 'Este servidor usa HTTP sin cifrar. Otras personas en tu red pueden leer tu contraseña.',
  'signIn.loginName': 'Correo o nombre de jugador',
  'signIn.email': 'Correo electrónico',
  'signIn.password': 'Contraseña',
  'signIn.showPassword': 'Mostrar contraseña',
  'signIn.hidePassword': 'Ocultar contraseña',
  'signIn.capsLock': 'Bloq Mayús está activado',
  'signIn.code': 'Código de verificación',
  'signIn.remember': 'Mantener la sesión iniciada',
  'signIn.submit': 'Iniciar sesión',
  'signIn.working': 'Iniciando sesión…',
  'signIn.wait': 'Puedes reintentarlo en {seconds} s.',
  'signIn.withBrowser': 'Iniciar sesión en el navegador',
  'signIn.withMicrosoft': 'Iniciar sesión con Microsoft',
  'signIn.register': 'Crear una cuenta',
  'signIn.forget': 'Olvidar esta cuenta',
  'signIn.waitMinutes': 'Puedes volver a intentarlo en {count} min.',
  'signIn.useAccountOf': 'Usa tu cuenta de {name}.',
  'signIn.forgot': '¿Olvidaste tu contraseña?',
  'signIn.usePassword': 'Usar una contraseña',
  'signIn.continueAs': 'Continuar como {name}',
  'choose.title': '¿Quién va a jugar?',
  'choose.hint': 'Esta cuenta tiene varios personajes. Puedes agregar los demás más tarde.',
  'browser.title': 'Continúa en tu navegador',
  'browser.hint': 'Abrimos la página de inicio de sesión. Vuelve aquí cuando termines.',
  'browser.codeHint': 'Escribe este código en {page}',
  'browser.waiting': 'Esperando a que termines…',
  'browser.copyCode': 'Copiar código',
  'browser.copyLink': 'Copiar enlace',
  'browser.reopen': 'Volver a abrir la página',
  'browser.useCode': 'Usar un código',
  'browser.done': 'Puedes cerrar esta pestaña y volver al launcher.',
  'server.add': 'Agregar un servidor',
  'server.remove': 'Quitar este servidor',
  'server.address': 'Dirección del servidor',
  'server.hint':
    'La dirección del sitio de skins, como skin.example.org. También puedes arrastrar su enlace a esta ventana.',
  'server.dropped': '¿Agregar este servidor? Agrega solo servidores a los que confiarías tu contraseña.',
  'server.confirm': 'Agregar',
  'server.looking': 'Buscando el servidor…',
  'server.changed':
    'Tu comunidad ahora inicia sesión en {name}. Tu cuenta de {old} se conserva, pero quizá ya no te deje entrar al servidor de juego.',
  'server.signInAt': 'Iniciar sesión en {name}',
  'server.elsewhere': '¿Cuenta en otro sitio?',
  'accounts.add': 'Agregar una cuenta',
  'accounts.current': 'En uso',
  'accounts.needsSignIn': 'Requiere iniciar sesión',
  'accounts.gone': 'Ya no existe',

  'profile.copyUuid': 'Copiar UUID',
  'profile.character': 'Girar el personaje de {name}',
  'profile.changeSkin': 'Cambiar skin',
  'profile.signOut': 'Cerrar sesión',
  'profile.signOutEverywhere': 'Cerrar todas las sesiones',
  'profile.signOutOnPage':
    'Aún no se ha cerrado ninguna sesión. Termina en el navegador, en la configuración de tu cuenta en {host}.',
  'profile.signInAgain': 'Volver a iniciar sesión',
  'connection.checking': 'Verificando…',
  'connection.ready': 'Conectado',
  'connection.offline': 'Sin conexión',
  'connection.blocked': 'Requiere acción',
  'connection.keychainLocked': 'Llavero bloqueado',
  'connection.retrying': 'Tu cuenta se conserva. Reintentando.',
  'everywhere.hint': 'Se cerrará la sesión de {login} en todos los dispositivos. Escribe la contraseña para confirmar.',
  'everywhere.confirm': 'Cerrar todas las sesiones',
  'everywhere.email': 'Algunos sitios solo pueden hacerlo con el correo. Escribe el que usaste al registrarte.',
  'skin.title': 'Skin y capa',
  'skin.kind': 'Qué cambiar',
  'skin.skin': 'Skin',
  'skin.cape': 'Capa',
  'skin.model': 'Brazos',
  'skin.classic': 'Clásicos',
  'skin.slim': 'Delgados',
  'skin.pick': 'Elegir un PNG…',
  'skin.drop': 'o suelta uno aquí',
  'skin.preview': 'Vista previa',
  'skin.upload': 'Subir',
  'skin.resetSkin': 'Restablecer skin',
  'skin.resetCape': 'Quitar capa',
  'skin.wear': 'Usar {name}',
  'skin.noCapes': 'Esta cuenta no tiene capas.',
  'skin.resetQuestion': 'El sitio olvidará esta imagen. Para volver a usarla necesitarás su archivo.',
  'skin.wasReset': 'Ya no lo llevas puesto.',

  'play.play': 'Jugar',
  'play.checking': 'Verificando tu sesión…',
  'play.preparing': 'Preparando el juego…',
  'play.downloading': '{done} de {total} · {speed}/s',
  'play.progress': 'Descargando el juego',
  'play.running': 'Juego en marcha. Puedes cerrar esta ventana.',
  'play.unverified': 'No se pudo verificar tu sesión ahora, así que quizá no puedas entrar al servidor.',
  'play.log': 'Final del registro del juego',
  'play.withoutJoining': 'Iniciar sin entrar al servidor',
  'play.copyLog': 'Copiar registro',
  'play.latest': 'Última versión',
  'play.changeVersion': 'Cambiar versión',
  'play.downloadingFiles': 'Archivos: {done} de {total} · {speed}/s',
  'play.secondsLeft': '{count} s para terminar',
  'play.minutesLeft': '{count} min para terminar',
  'play.moving': 'Moviendo la carpeta del juego',
  'play.stop': 'Detener',
  'play.stopping': 'Deteniendo el juego…',
  'play.exitCode': 'El juego se cerró con el código de salida {code}.',
  'play.game': 'Juego',
  'play.pack': 'Con mods',
  'play.repair': 'Reparar',
  'play.installingLoader': 'Instalando el cargador de mods: paso {done} de {total}',
  'play.backingUp': 'Copiando tus mundos',
  'play.firstDownload': 'La primera vez se descargan {size} de mods, y el juego.',
  'play.maintenance': 'Durante el mantenimiento, el juego se inicia sin entrar al servidor.',
  'version.title': 'Versión del juego',
  'version.installed': '{version} (instalada)',
  'gameServer.asking': 'Verificando…',
  'gameServer.offline': 'No responde',
  'gameServer.online': 'En línea · {latency} ms',
  'gameServer.players': '{online}/{max} en línea · {latency} ms',
  'gameServer.down': 'El juego se inicia, pero no podrás entrar hasta que vuelva el servidor.',
  'test.title': 'Probar conexión',
  'test.hint': 'Las mismas verificaciones que se hacen al entrar a un servidor.',
  'test.token': 'Tu sesión es válida',
  'test.join': 'El servidor de autenticación te permite entrar',
  'test.hasJoined': 'Un servidor de juego puede confirmar tu identidad',
  'test.signature': 'Tu perfil está firmado correctamente',
  'test.passed': 'Correcto',
  'test.failed': 'Error',
  'test.skipped': 'Sin verificar',
  'test.allGood':
    'Tu cuenta puede entrar. Si el juego sigue mostrando “Sesión no válida”, reinícialo desde aquí; si eso no funciona, el servidor de juego usa otro servidor de autenticación.',
  'test.gameServer': 'El servidor de juego te deja entrar',
  'test.admitted': 'Tu cuenta puede entrar: el servidor de juego la verificó y te dio acceso.',

  'settings.language': 'Idioma',
  'settings.automatic': 'Automático',
  'settings.memory': 'Memoria del juego (MB)',
  'settings.memoryHint': 'De {min} a {max}. Déjalo vacío para usar {default}.',
  'settings.java': 'Java propio',
  'settings.javaHint': 'Déjalo vacío y se instalará el Java adecuado.',
  'settings.browse': 'Examinar…',
  'settings.save': 'Guardar',
  'settings.openFolder': 'Abrir carpeta del juego',
  'settings.diagnostics': 'Copiar diagnóstico',
  'settings.about': 'Ashgate {version}. No es un producto oficial de Minecraft.',
  'settings.testBuild': 'Esta es una versión de prueba, no destinada a jugadores.',
  'settings.folder': 'Carpeta del juego: {folder}',
  'settings.moveFolder': 'Mover carpeta del juego',
  'settings.memorySlider': 'Memoria',
  'settings.forGame': 'La memoria y Java son para {name}.',
  'settings.whilePlaying': 'Mientras juegas, esta ventana',
  'settings.stay': 'Se queda',
  'settings.minimize': 'Se minimiza',
  'settings.close': 'Desaparece',
  'settings.fetchesAhead': 'Descargar las actualizaciones de mods en segundo plano',
  'settings.fastGraphics': 'Usar la más rápida de dos tarjetas gráficas',
  'settings.unsaved': 'Tus cambios aún no están guardados.',
  'settings.discard': 'Descartarlos',
  'settings.moved': 'La carpeta del juego ya está en su nuevo lugar.',

  'proxy.title': 'Proxy',
  'proxy.system': 'Sistema',
  'proxy.none': 'Ninguno',
  'proxy.manual': 'Manual',
  'proxy.address': 'Dirección del proxy',
  'proxy.addressHint': 'Por ejemplo, proxy.example.org:8080 o socks5://127.0.0.1:1080.',
  'proxy.user': 'Usuario del proxy',
  'proxy.password': 'Contraseña del proxy',

  'crash.gameMemory': 'El juego se quedó sin memoria. Asígnale más.',
  'crash.computerMemory': 'El equipo se quedó sin memoria. Cierra otros programas o asígnale menos al juego.',
  'crash.heapRefused':
    'Java no pudo obtener toda la memoria solicitada. Asígnale menos al juego y usa un Java de 64 bits.',
  'crash.javaTooOld': 'Este Java es demasiado antiguo para el juego o uno de sus mods.',
  'crash.javaTooNew': 'Este Java es demasiado nuevo para esta versión del juego.',
  'crash.javaOption':
    'Este Java no acepta una de las opciones de inicio del juego. Si es el Java del launcher, avisa al administrador de tu comunidad.',
  'crash.javaProcessor': 'Este Java y las bibliotecas del juego están hechos para procesadores distintos.',
  'crash.noOpenGl': 'El controlador de gráficos no admite OpenGL. Instala el del fabricante de tu tarjeta gráfica.',
  'crash.driver': 'El controlador de gráficos falló. Actualízalo y desactiva los shaders.',
  'crash.noXrandr': 'Esta versión necesita el programa xrandr. Instala el paquete xrandr o x11-xserver-utils.',
  'crash.resourcePack': 'Un paquete de recursos es demasiado pesado para la tarjeta gráfica. Desactívalo.',
  'crash.brokenConfig': 'El archivo de configuración de un mod está dañado.',
  'crash.damagedInstall': 'Algunos archivos del juego están dañados.',
  'crash.nativeLibrary': 'No se pudo cargar una biblioteca del juego. Revisa si un antivirus la está eliminando.',
  'crash.misnamedMod':
    'Un mod se descomprimió o su nombre de archivo no tiene letras latinas. Usa el .jar tal cual, con un nombre en letras latinas.',
  'crash.badEntity':
    'Algo en el mundo hizo fallar el juego. Envía el archivo que hay en crash-reports al administrador de tu comunidad.',
  'crash.killed': 'El juego se cerró desde fuera: lo cerraste tú, o el sistema al quedarse sin memoria.',
  'crash.modConflict': 'Los mods no son compatibles entre sí, y el juego no pudo iniciarse.',
  'crash.duplicateMod': 'Un mod está instalado dos veces.',
  'crash.modFailed': 'Un mod no pudo iniciarse.',
  'crash.mixin': 'Un mod no pudo modificar el juego como pretendía.',
  'crash.modCrashed': 'El juego falló dentro de un mod.',
  'crash.ownJava':
    'Tu propio Java no pudo cargar las bibliotecas del juego. Puede que esta versión necesite otro Java.',
  'crash.unknown': 'El juego falló. Con un informe, el administrador de tu comunidad quizá vea el motivo.',
  'crash.saveReport': 'Guardar un informe',
  'crash.reportSaved': 'Guardado. Envía ese archivo al administrador de tu comunidad.',
  'crash.details': 'Lo que informó el juego',
  'crash.openReport': 'Abrir el informe completo',

  'cure.memory': 'Jugar con {memoryMb} MB',
  'cure.defaultJava': 'Usar el Java del launcher',
  'cure.keepPack': 'Jugar sin actualizar',
  'cure.repair': 'Reparar y jugar',
  'cure.setAsideMods': 'Apartar mis propios mods',
  'cure.resetConfig': 'Restablecer ese archivo',
  'cure.skipBackup': 'Jugar sin copia',
  'cure.turnOff': 'Desactivarlo y jugar',
  'cure.playAnyway': 'Jugar de todos modos',

  'menu.file': 'Archivo',
  'menu.edit': 'Edición',
  'menu.view': 'Ver',
  'menu.window': 'Ventana',
  'menu.quit': 'Salir',
  'menu.hide': 'Ocultar',
  'menu.close': 'Cerrar',
  'menu.minimize': 'Minimizar',
  'menu.undo': 'Deshacer',
  'menu.redo': 'Rehacer',
  'menu.cut': 'Cortar',
  'menu.copy': 'Copiar',
  'menu.paste': 'Pegar',
  'menu.selectAll': 'Seleccionar todo',
  'menu.zoomIn': 'Acercar',
  'menu.zoomOut': 'Alejar',
  'menu.resetZoom': 'Tamaño real',

  'notice.communityWarnings': 'Se ignoraron partes de community.json:',
  'notice.settingsRestored':
    'El archivo de configuración estaba dañado. Se apartó y se restauró la última copia válida.',
  'notice.settingsReset':
    'El archivo de configuración estaba dañado y se apartó. Las cuentas se restauran desde el llavero.',
  'notice.settingsUnwritable':
    'No se puede guardar la configuración. Revisa que el disco no esté lleno ni sea de solo lectura. Tu sesión está a salvo en el llavero.',
  'notice.settingsNewer':
    'Tu configuración es de una versión más reciente y no se modificará. Actualiza el launcher para usarla.',
  'notice.notRemembered':
    'El llavero del sistema está bloqueado o no existe, así que la sesión solo durará hasta que cierres esta ventana.',
  'notice.notRevoked':
    'Has cerrado sesión aquí, pero el servidor no pudo revocar el token y quizá siga siendo válido. Lo reintentaremos durante una semana. Para asegurarte, cambia tu contraseña en el sitio del servidor.',
  'notice.notRevocable':
    'Cerraste sesión aquí. Este tipo de cuenta no permite revocar un token, así que expirará por sí solo.',
  'notice.signedOutEverywhere': 'Se cerraron todas las sesiones. Lo verificamos: el token anterior ya no funciona.',
  'notice.tokenSurvived':
    'Cerraste sesión aquí, pero el token anterior siguió funcionando, así que la sesión podría seguir abierta en otros dispositivos. Quizá la contraseña era incorrecta. Por seguridad, cámbiala en el sitio web del servidor.',
  'notice.signOutUnconfirmed':
    'Cerraste sesión aquí. El servidor aceptó la solicitud, pero no pudimos verificar que el token anterior haya dejado de funcionar.',
  'notice.communityBroken':
    'Este cambio en community.json no se puede usar, así que se muestra la última versión válida:',
  'notice.proxyNotRemembered':
    'El llavero del sistema está bloqueado o no existe, así que la contraseña del proxy solo se recordará hasta que cierres esta ventana.',
  'notice.launcherOutdated':
    'Los últimos cambios de tu comunidad necesitan un launcher más reciente. Hasta que lo actualices, conservas lo que tienes.',
  'notice.gameFolderMoved':
    'Java no puede usar una carpeta con tu nombre de usuario de Windows en la ruta, así que el juego está ahora en otro lugar. Puedes ver dónde en Configuración.',
  'notice.modsTurnedOff': 'Desactivado. Puedes volver a activarlo en Mods.',
  'notice.repaired': 'Se comprobaron todos los archivos del juego y ahora están bien.',
  'notice.modSettingsReset': 'Se restablecieron los ajustes de los mods. Los tuyos están en la carpeta de copias.',

  'error.unreachable': 'No se pudo conectar con {host}. Revisa tu conexión o inténtalo más tarde.',
  'error.hostNotFound': 'No se encontró {host}. Revisa la dirección y tu conexión.',
  'error.timeout': '{host} no respondió a tiempo. Vuelve a intentarlo en un momento.',
  'error.certificate':
    'El certificado de {host} no es de confianza, así que no se envió nada. Revisa el reloj de tu equipo o avisa al administrador del servidor.',
  'error.proxy': 'Tu proxy no pudo conectarse a {host}. Revisa el proxy en Configuración o el del sistema.',
  'error.tooManyRedirects':
    '{host} redirige demasiadas veces. Revisa la dirección o avisa al administrador del servidor.',
  'error.unsafeRedirect':
    '{host} intentó redirigir a una dirección distinta o sin cifrar, así que nos detuvimos. Avisa al administrador del servidor. {subject}',
  'error.replyTooLarge':
    'La respuesta de {host} es demasiado grande. Revisa la dirección o avisa al administrador del servidor.',
  'error.unreadableReply':
    '{host} envió una respuesta ilegible (HTTP {status}). Si esta red Wi-Fi tiene una página de acceso, complétala primero; si no, inténtalo más tarde.',
  'error.serverError': '{host} tiene un problema en este momento (HTTP {status}). Inténtalo más tarde.',
  'error.serverBusy': '{host} está recibiendo demasiadas solicitudes. Espera un poco y vuelve a intentarlo.',
  'error.wrongPassword': 'Usuario o contraseña incorrectos. Revisa ambos y vuelve a intentarlo.',
  'error.useEmail': 'Esta cuenta se migró. Inicia sesión con su correo electrónico en lugar del nombre de jugador.',
  'error.tooManyAttempts':
    'Demasiados intentos. Puede que tu contraseña sea correcta: espera un momento y vuelve a intentarlo.',
  'error.invalidToken': 'El servidor indica que el token ya no es válido. Vuelve a iniciar sesión.',
  'error.tokenHasProfile': 'Esta sesión ya tiene un perfil. Vuelve a iniciar sesión para elegir otro.',
  'error.credentialsMissing': 'Falta el usuario o la contraseña. Escribe ambos.',
  'error.invalidSalt':
    'El servidor no puede verificar esta contraseña (versión de salt no válida). Restablécela en su sitio web.',
  'error.methodNotAllowed':
    '{host} no permite este tipo de solicitud. Revisa la dirección del servidor o avisa a su administrador.',
  'error.notFound': 'No se encontró el servicio de autenticación en {host}. Revisa la dirección del servidor.',
  'error.unsupportedMediaType':
    '{host} no aceptó el formato de la solicitud. Puede que un proxy lo esté cambiando; avisa al administrador del servidor.',
  'error.serverRefused':
    '{host} rechazó la solicitud. Si el motivo no está claro, pregunta al administrador del servidor.',
  'error.noProfile':
    'Tus datos son correctos, pero esta cuenta no tiene personaje o licencia del juego. Crea un personaje en el sitio web del servidor y vuelve a iniciar sesión.',
  'error.twoFactorNeeded':
    'Esta cuenta usa verificación en dos pasos. Escribe el código de tu aplicación de autenticación.',
  'error.wrongPasswordOrCode': 'Contraseña o código incorrectos. Espera un código nuevo y vuelve a intentarlo.',
  'error.passwordSignInOff': '{host} desactivó el inicio de sesión con contraseña. Inicia sesión en el navegador.',
  'error.wrongProfile':
    'El servidor respondió con los datos de otro jugador, así que no se cambió nada. Vuelve a iniciar sesión.',
  'error.signInNeeded': 'Tu sesión expiró. Vuelve a iniciar sesión.',
  'error.badAddress': 'Eso no es una dirección web. Debe ser algo como skin.example.org.',
  'error.notSignInServer':
    '{host} respondió (HTTP {status}), pero no es un servidor de autenticación. Revisa la dirección.',
  'error.mojangClosed': 'Mojang cerró este servidor. Las cuentas oficiales ahora inician sesión con Microsoft.',
  'error.serverMoved':
    'Este servidor autentica a los jugadores en {host}. Tu contraseña no se envió. Si confías en esa dirección, haz clic de nuevo en “Iniciar sesión”.',
  'error.serverInUse': 'Aún tienes una cuenta en {host}. Cierra esa sesión primero.',
  'error.signInDenied': 'El inicio de sesión se rechazó en el navegador. Si fue un error, empieza de nuevo.',
  'error.codeExpired': 'El inicio de sesión tardó demasiado y expiró. Empieza de nuevo.',
  'error.clientRejected': '{host} no acepta el ID de cliente de este launcher. Avisa al administrador de tu comunidad.',
  'error.badIdToken':
    'No se pudo verificar la identidad que envió {host}. Revisa el reloj de tu equipo o avisa al administrador del servidor.',
  'error.xboxBanned': 'Xbox bloqueó esta cuenta. Los detalles están en su página de sanciones.',
  'error.xboxParentalControls':
    'El control parental bloquea el juego en línea. Pide a tu padre, madre o tutor que lo permita en la configuración familiar.',
  'error.xboxNoProfile':
    'Esta cuenta Microsoft aún no tiene perfil de Xbox. Inicia sesión una vez en xbox.com para crearlo y vuelve a intentarlo.',
  'error.xboxTerms': 'Acepta los términos de uso de Xbox en xbox.com y vuelve a intentarlo.',
  'error.xboxCountry':
    'Xbox no está disponible en el país o la región de esta cuenta. Revisa la región de tu cuenta Microsoft.',
  'error.xboxAgeProof': 'Esta cuenta necesita una verificación de edad. Hazla en xbox.com y vuelve a intentarlo.',
  'error.xboxTimeLimit':
    'Esta cuenta alcanzó su límite de tiempo de juego. Inténtalo más tarde o pide a tu padre, madre o tutor que cambie el límite.',
  'error.xboxChild':
    'Esta cuenta es de un menor de 18 años. Un adulto debe agregarla primero a un grupo familiar de Microsoft.',
  'error.xboxAccountAction': 'Xbox necesita que hagas algo primero. Inicia sesión en xbox.com y vuelve a intentarlo.',
  'error.xboxGamertag': 'Debes cambiar tu gamertag. Hazlo en xbox.com y vuelve a intentarlo.',
  'error.xboxOutage': 'Xbox tiene un problema en este momento. Inténtalo más tarde.',
  'error.xboxRefused':
    'Xbox rechazó el inicio de sesión ({subject}). Inicia sesión en xbox.com con tu contraseña y vuelve a intentarlo.',
  'error.appNotApproved':
    'Mojang no ha aprobado el ID de aplicación de este launcher. Tu cuenta está bien: avisa al administrador de tu comunidad.',
  'error.gameNotOwned':
    'Esta cuenta no tiene Minecraft: Java Edition. Cómpralo o usa otra cuenta. Con Game Pass, abre primero una vez el launcher oficial.',
  'error.noPlayerName': 'Esta cuenta aún no tiene nombre de jugador. Elige uno en minecraft.net y vuelve a intentarlo.',
  'error.notPng': 'Ese archivo no es una imagen PNG o está dañado. Guárdalo como PNG y vuelve a intentarlo.',
  'error.imageTooLarge': 'Esa imagen es demasiado grande. Los límites son 4 MB y 2048 píxeles.',
  'error.badSkinSize': 'Esa imagen mide {subject}. Una skin mide 64×64 o 64×32, o un múltiplo de esos tamaños.',
  'error.badCapeSize': 'Esa imagen mide {subject}. Una capa mide 64×32 o 22×17, o un múltiplo de esos tamaños.',
  'error.uploadUnsupported': '{host} no acepta este cambio desde un launcher. Hazlo en el sitio web del servidor.',
  'error.diskFull':
    'El disco está lleno. Libera espacio y haz clic de nuevo en “Jugar”; las descargas completadas se conservan.',
  'error.diskError':
    'No se pudo usar {subject}. Revisa que tengas permiso de escritura ahí y que ningún otro programa lo esté usando.',
  'error.badDownload': 'El archivo {subject} de {host} llegó dañado y se descartó. Inténtalo más tarde.',
  'error.downloadMissing':
    '{host} no tiene {subject} (HTTP {status}). Inténtalo más tarde o avisa al administrador de tu comunidad.',
  'error.unsafePath':
    'Los archivos del juego apuntan fuera de la carpeta del juego ({subject}), así que nos detuvimos. Avisa al administrador de tu comunidad.',
  'error.unknownVersion':
    'No existe la versión "{subject}" de Minecraft. Elige otra o avisa al administrador de tu comunidad.',
  'error.unknownLoader':
    'Ese cargador de mods no existe para esta versión del juego ({subject}). Avisa al administrador de tu comunidad.',
  'error.badGameFile':
    'No se puede usar el archivo del juego {subject}. Elimínalo de la carpeta del juego y haz clic de nuevo en “Jugar”.',
  'error.noJava':
    'Mojang no ofrece Java ({subject}) para este equipo. Instala Java por tu cuenta y elígelo en Configuración.',
  'error.badJava': 'No hay ningún Java en {subject}. Vuelve a elegirlo en Configuración o deja ese campo vacío.',
  'error.javaTooOld':
    'Esta versión del juego necesita Java {subject} o posterior. Elige otro Java en Configuración o deja ese campo vacío.',
  'error.javaFailed': 'No se pudo iniciar Java ({subject}). Revisa tu antivirus o elige otro Java en Configuración.',
  'error.noAgent':
    'No se pudo descargar authlib-injector correctamente, y sin él el juego no puede usar tu cuenta. Revisa tu conexión y vuelve a intentarlo.',
  'error.flatLayout':
    '{host} usa la estructura plana de Mojang, que authlib-injector no admite, así que el juego no puede usar esta cuenta. Pide al administrador una dirección para authlib-injector.',
  'error.joinNotSeen': '{host} aceptó la entrada, pero después no la confirmó. Avisa al administrador del servidor.',
  'error.badSignature': 'La firma de {host} no coincide con su clave. Avisa al administrador del servidor.',
  'error.keychainUnavailable':
    'El llavero del sistema está bloqueado o no responde. Desbloquéalo y vuelve a intentarlo; no se eliminó nada.',
  'error.newerData': 'Esta sesión se guardó con una versión más reciente y no se modificará. Actualiza el launcher.',
  'error.notOffered': 'Eso no está disponible aquí.',
  'error.inputTooLong': 'Ese texto es demasiado largo. El límite es de 4096 caracteres.',
  'error.busy': 'Eso ya está en curso. Espera a que termine.',
  'error.cancelled': 'Cancelado.',
  'error.unexpected':
    'Ocurrió un error inesperado. Vuelve a intentarlo; si continúa, haz clic en “Copiar diagnóstico” en Configuración y envíalo al administrador de tu comunidad.',
  'error.signInRefused': '{host} dice: «{detail}» Si eso no lo explica, revisa tu usuario y contraseña.',
  'error.newTokenRefused':
    'El servidor rechazó el token que acababa de renovar. Si tu correo en ese servidor tiene mayúsculas, cambiarlas a minúsculas puede solucionarlo.',
  'error.characterGone':
    'Este personaje ya no existe en {host}. Puede que se haya eliminado o que haya cambiado de nombre. Vuelve a iniciar sesión para elegir un personaje.',
  'error.accountSuspended':
    'Esta cuenta de Minecraft está suspendida. El soporte de Minecraft puede decirte por qué y por cuánto tiempo.',
  'error.minecraftRefused':
    'Los servicios de Minecraft rechazaron este inicio de sesión. Bloquean algunas redes: desactiva cualquier VPN o proxy, o prueba con otra red.',
  'error.gameRunning': 'Tu juego está en marcha y esto lo desconectaría del servidor. Cierra el juego primero.',
  'error.gameServerDown':
    'Tu sesión es válida, pero el servidor de juego {host} no responde. Revisa tu conexión o inténtalo más tarde.',
  'error.gameServerDropped':
    'El servidor de juego {host} cortó la conexión sin dar un motivo. Espera unos segundos y repite la prueba.',
  'error.gameServerRefused': 'El servidor de juego {host} no te dejó entrar. Dice:',
  'error.notWhitelisted': 'Tu sesión es válida, pero no estás en la lista blanca de {host}. Pide que te agreguen.',
  'error.bannedFromServer': 'Tu sesión es válida, pero tienes prohibido entrar a {host}.',
  'error.otherSignInServer':
    'El servidor de juego {host} usa un servidor de autenticación distinto de {subject}, así que no puede confirmar tu identidad. Tu cuenta está bien: avisa al administrador de tu comunidad.',
  'error.gameServerCannotVerify':
    'El servidor de juego {host} no puede conectar con su servidor de autenticación. Inténtalo más tarde o avisa al administrador de tu comunidad.',
  'error.gameServerNeedsMods':
    'Tu sesión es válida. {host} solo admite un juego con sus mods, así que la prueba termina aquí. Haz clic en “Jugar” para intentarlo.',
  'error.gameServerNeedsGame':
    'Tu sesión es válida. {host} solo admite el juego real en su misma versión, así que la prueba termina aquí. Haz clic en “Jugar” para intentarlo.',
  'error.gameServerOpen': 'Tu cuenta puede entrar. {host} te dio acceso sin verificar tu sesión.',
  'error.badArchive': '{subject} no es un archivo zip o está dañado.',
  'error.proxyLogin':
    'El proxy no aceptó el usuario y la contraseña. Escríbelos en Configuración, en “Proxy” > “Manual”.',
  'error.badProxy': 'Una dirección de proxy es algo como proxy.example.org:8080 o socks5://127.0.0.1:1080.',
  'error.socksLogin': 'El usuario y la contraseña solo funcionan con un proxy HTTP, no con SOCKS.',
  'error.notEnoughSpace':
    'No hay suficiente espacio en disco. Libera {subject} más o mueve la carpeta del juego en Configuración.',
  'error.unsupportedComputer':
    'Mojang no ofrece el juego para este tipo de equipo ({subject}), así que no se puede jugar aquí. No se descargó nada.',
  'error.javaWrongProcessor': 'Tu Java propio está hecho para un tipo de procesador distinto al de este equipo.',
  'error.needsRosetta':
    'Este Java necesita Rosetta. En Terminal, ejecuta "softwareupdate --install-rosetta" y haz clic de nuevo en “Jugar”.',
  'error.commandTooLong':
    'La línea de comandos del juego es demasiado larga para este sistema. En Configuración, mueve la carpeta del juego a una ruta más corta.',
  'error.gameFolderMissing':
    'No se encuentra la carpeta del juego {subject}. Conecta su disco o elige su ubicación con “Mover carpeta del juego” en Configuración.',
  'error.moveIntoItself': 'La carpeta del juego no se puede mover dentro de sí misma. Elige otra carpeta.',
  'error.folderTaken': '{subject} ya contiene archivos, así que no se movió nada. Elige otra carpeta.',
  'error.badInstaller':
    'No se puede usar el instalador {subject} del cargador de mods. Avisa al administrador de tu comunidad.',
  'error.processorFailed':
    'Falló un paso de la instalación del cargador de mods ({subject}). Haz clic en “Jugar” para reintentarlo.',
  'error.packMissing': 'No se encuentra el modpack {subject}.',
  'error.notAPack':
    '{subject} no es un pack. Indica una instancia o exportación de un launcher, un .mrpack, un pack.toml de packwiz o una carpeta propia con mods/ o config/.',
  'error.packCurseForge':
    '{subject} es una exportación de CurseForge que solo enumera sus mods, y los jars disponibles no coinciden. 1. Impórtala en la app de CurseForge o en Prism Launcher. 2. Indica la carpeta de esa instancia en "pack".',
  'error.packUnreadable': 'El archivo {subject} del modpack contiene un error.',
  'error.packUnsafePath':
    'Se rechazó el modpack: su ruta {subject} apunta fuera de la carpeta del juego o es un nombre que Windows no permite.',
  'error.packLink': 'Se rechazó el modpack: {subject} es un enlace. Un modpack debe contener el archivo en sí.',
  'error.packClash':
    'El modpack tiene dos elementos en {subject}. Los nombres que solo difieren en mayúsculas y minúsculas cuentan como uno.',
  'error.packTooLarge':
    '{subject} es demasiado grande. Un modpack puede tener hasta 100 000 archivos y 20 GB, con 2 GB por archivo y 32 MB por índice.',
  'error.packLoader': '{subject} debe indicar como máximo un cargador de mods: Fabric, Quilt, Forge o NeoForge.',
  'error.packNoAddress':
    'El pack no da una dirección de descarga para {subject}. El operador puede publicarlo con "ashgate release", que encuentra esos archivos.',
  'error.packUnhashed':
    'El modpack no indica un hash válido para {subject}. Vuelve a exportarlo o ejecuta "packwiz refresh --build".',
  'error.packFileMissing': 'El modpack menciona {subject}, pero no lo contiene.',
  'error.packFileChanged':
    '{subject} no tiene el hash que indica el modpack. Lo más probable es que una caché entregue un archivo antiguo, que Git haya cambiado sus finales de línea o que se haya editado sin "packwiz refresh".',
  'error.packWebPage':
    '{host} envió una página web en lugar de {subject}. Es probable que el archivo no esté ahí o que la dirección no sea de descarga directa.',
  'error.packNeedsVersion':
    '"{subject}" tiene un cargador de mods, pero no se indica una versión del juego ni ahí ni en su modpack. Agrega "version" en community.json.',
  'error.updateSkipped': 'La actualización de los mods no se completó.',
  'error.updateDamaged':
    'La actualización se dañó en este equipo, así que no se ejecutó. Se está descargando de nuevo.',
  'error.updateMustWait': 'Cierra el juego primero y luego actualiza.',
  'error.unspellableFolder':
    'Java no puede usar la carpeta {subject} por los caracteres de su nombre. Con “Mover carpeta del juego” en Configuración, elige una que solo tenga números y letras de la A a la Z, sin tildes ni ñ.',
  'error.unspellableJava': 'Tu Java propio no puede iniciarse desde {subject} por los caracteres de esa ruta.',
  'error.unspellableName':
    'Windows le pasaría al juego tu nombre de jugador {subject} como signos de interrogación, y los servidores no te dejarían entrar. En la configuración regional de Windows, cambia el “Idioma para programas no Unicode” al de tu nombre y reinicia el equipo. O elige un nombre con letras de la A a la Z, sin tildes ni ñ.',
  'error.signOutNeedsEmail':
    '{host} no cerró tu sesión con el nombre del personaje. Escribe tu correo y vuelve a intentarlo.',
  'error.noHttps':
    '{host} no ofrece ahí una conexión cifrada, así que no se envió nada. Si el servidor usa HTTP sin cifrar, su dirección debe empezar por http://.',
  'error.browserRefused':
    '{host} rechazó este inicio de sesión. Si tu correo aún no está verificado, verifícalo en el sitio. Iniciar sesión con contraseña puede mostrar el motivo.',
  'error.uploadTooLarge':
    'Este archivo es demasiado grande para {host}. Elige una imagen más pequeña o pide al operador que permita más.',
  'error.uploadForbidden':
    '{host} no permite ese cambio a esta cuenta. Prueba en el sitio web del servidor o pregunta a su operador.',
  'error.armsKept':
    '{host} aceptó la imagen, pero mantuvo el otro tipo de brazos, quizá porque ya la tenía. Cambia los brazos en su sitio web.',
  'error.skinHostUnlisted':
    'Tu skin está en {host}, que el servidor de acceso no incluye en sus skinDomains, así que el juego no puede mostrarla. Avisa al operador.',
  'error.gamePreparing': 'El juego se está preparando. Vuelve a probar cuando termine o cancélalo primero.',
  'error.archiveTooLarge': '{subject} tiene demasiados archivos. El límite es 200 000 en un zip y 100 000 en un pack.',
  'error.packPathTooLong':
    'La ruta {subject} del pack es demasiado larga. El límite es de 500 caracteres y 255 bytes por nombre.',
  'error.noRoomForBackup':
    'El juego va a cambiar de versión o de loader y no hay espacio para una copia de tus mundos ({subject}). Libera espacio y pulsa Jugar, o sigue sin copia.',
  'error.backupFailed':
    'No se pudieron copiar tus mundos antes del cambio de versión o de loader: no se puede usar {subject}. Pulsa Jugar para reintentarlo o sigue sin copia.',
  'error.packTwoIndexes':
    'El pack tiene dos índices ({subject}) y uno debe de estar obsoleto. Bórralo o indica el correcto en "pack".',
  'error.packIsServer':
    '{subject} es la carpeta de un servidor, con sus contraseñas y su mundo. Indica en "pack" la instancia en la que juegas, o solo la carpeta mods del servidor.',
  'error.packLineEndings':
    'Los finales de línea de {subject} cambiaron después de crear el pack, seguramente por Git. Añade "* -text" a .gitattributes y ejecuta "packwiz refresh".',
  'error.ownModFault': 'El juego no se iniciaría con estos mods.',
  'error.ownModsForbidden': 'Esta comunidad no permite mods propios. Los paquetes de recursos y los shaders sí.',
  'error.notAnAddition': '{subject} no es un mod (.jar), un paquete de recursos ni un shader (.zip).',
  'error.additionTooLarge': '{subject} supera los 500 MB. Ponlo tú en la carpeta del juego.',
  'error.additionExists': '{subject} ya está ahí.',
  'error.gameInUse': 'Esto no puede cambiar mientras el juego se inicia o está en marcha.',
  'error.proxyPasswordAgain': 'La dirección del proxy cambió. Vuelve a escribir su contraseña.',

  'broken.title': 'Este launcher no está bien configurado',
  'broken.hint':
    'Envía esto al administrador de tu comunidad, o corrige el archivo y vuelve a abrir el launcher. Tus cuentas están intactas.',
  'problem.atLine': 'Línea {line}: {message}',
  'problem.unreadable': 'No se puede leer el archivo ({subject}). Revisa su nombre y su ubicación.',
  'problem.tooLarge': 'El archivo supera los 256 KiB. Las imágenes van en archivos aparte.',
  'problem.empty': 'El archivo está vacío. Necesita al menos "id" y "name".',
  'problem.curlyQuotes': 'Hay comillas tipográficas cerca de "{key}". Cámbialas por comillas rectas (").',
  'problem.widePunctuation':
    'Hay una coma, dos puntos, un corchete, una llave o un espacio de ancho completo cerca de "{key}". Vuelve a escribir ese carácter con un teclado en inglés.',
  'problem.notPlainText': 'El archivo solo debe contener el texto desde { hasta }. Guárdalo como texto sin formato.',
  'problem.unreadableText':
    'No se pueden leer algunos caracteres de "{key}". Vuelve a escribirlos y guarda el archivo como UTF-8.',
  'problem.missingQuote': 'Al texto de "{key}" le faltan las comillas de cierre. Agrégalas (").',
  'problem.innerQuotes': 'El texto de "{key}" contiene comillas. Escribe cada una como \\".',
  'problem.backslash': 'El texto de "{key}" tiene una sola barra invertida. Escríbela dos veces (\\\\).',
  'problem.hashComment': 'Los comentarios empiezan con //, no con #.',
  'problem.needsDoubleQuotes': 'Las claves y el texto cerca de "{key}" van entre comillas dobles rectas (").',
  'problem.needsBraces': 'Cada elemento de una lista va entre llaves: [{ "{key}": … }].',
  'problem.missingComma': 'Falta una coma después de este valor. Agrégala.',
  'problem.syntax':
    'Esto no es JSON válido. Revisa las comillas rectas ("), las comas, los corchetes y las llaves aquí y justo arriba: {subject}',
  'problem.duplicateKey': 'La clave "{key}" aparece dos veces. Quita una.',
  'problem.missing': 'La clave "{key}" falta o está vacía. Agrégala.',
  'problem.unknownKey': '"{key}" no es una clave conocida y se ignora. ¿Quisiste decir "{subject}"?',
  'problem.tooLong': 'El valor de "{key}" es demasiado largo. El límite es {subject}.',
  'problem.needsQuotes': 'El valor de "{key}" necesita comillas. Escribe "{subject}".',
  'problem.needsText': '"{key}" debe ser un texto entre comillas.',
  'problem.needsBoolean': '"{key}" debe ser true o false.',
  'problem.needsList': '"{key}" debe ser una lista entre corchetes.',
  'problem.needsObject': '"{key}" debe contener claves y valores entre llaves.',
  'problem.badId': '"{key}" admite hasta 40 letras (a-z), dígitos y guiones, como "oak-vale".',
  'problem.badColor': '"{key}" debe ser un color como "#3fa66b".',
  'problem.badUrl': '"{key}" debe ser una dirección web como "skin.example.org".',
  'problem.badLayout': '"{key}" debe ser "flat" o "injector".',
  'problem.badMemory': '"{key}" debe ser un número de megabytes entre 512 y 65536, como 4096.',
  'problem.badVersion': '"{key}" debe ser un número de versión como "1.21.4" o "0.16.10".',
  'problem.badGameServer': '"{key}" debe ser una dirección como "play.example.org" o "play.example.org:25566".',
  'problem.badLanguage': '"{key}" debe ser un código de idioma como "en" o "zh-CN".',
  'problem.badClientId': '"{key}" debe ser el “Id. de aplicación (cliente)” de tu aplicación de Microsoft.',
  'problem.noWayToSignIn': 'Con "{key}" en false y sin "authServers", nadie puede iniciar sesión. Agrega un servidor.',
  'problem.artworkOutside':
    '"{key}" apunta fuera de la carpeta de este archivo ({subject}). Pon la imagen junto al archivo e indica solo su nombre.',
  'problem.artworkMissing': '"{key}" apunta a {subject}, que no existe. Revisa el nombre y la extensión.',
  'problem.artworkType':
    '"{key}" ({subject}) debe ser una imagen de 20 MB como máximo: PNG para el icono; PNG, JPEG o WebP para el fondo.',
  'problem.guessedEncoding':
    'El archivo se leyó como {subject}. Si algún texto se ve mal, guarda el archivo como UTF-8.',
  'problem.loaderNeedsVersion': '"{key}" necesita una versión del juego. Agrega "version" a su lado.',
  'problem.twoLoaders': '"{key}" y "{subject}" son dos cargadores de mods para un mismo juego. Quita uno.',
  'problem.gameIdTaken': '"{key}" ({subject}) ya está en uso. Elige otro valor.',
  'problem.badJvmArgs': 'Cada elemento de "{key}" debe ser una opción de Java, como "-XX:+UseZGC", y no -cp ni -jar.',
  'problem.memoryFlag':
    '-Xmx se ignora en "{key}" porque los jugadores pueden elegir cuánta memoria usar. Usa "memoryMb".',
  'problem.packMissing': '"{key}" apunta a {subject}, que no existe. Revisa el nombre y la extensión.',
  'problem.needsHttps':
    '"{key}" debe empezar con https://. Con HTTP sin cifrar, otros podrían cambiar lo que reciben los jugadores.',
  'problem.badKey':
    '"{key}" debe ser una clave pública tal como la muestra "ashgate keygen", que empieza con ed25519:. Nunca pongas aquí la clave privada.',
  'problem.badDate': '"{key}" debe ser una fecha con el año primero, como "2027-01-09".',
  'problem.badMoment': '"{key}" debe ser una hora como "2027-01-09T18:00+01:00".',
  'problem.badJava': '"{key}" debe ser 8, 16, 17, 21 o 25.',

  'mods.title': 'Mods',
  'mods.hint': 'Estos los eliges tú. Tu elección se aplicará la próxima vez que inicies el juego.',
  'mods.noneOptional': 'Todos juegan con los mismos mods; ninguno es opcional.',
  'mods.required': {
    one: '{count} mod se instala siempre',
    many: '{count} de mods se instalan siempre',
    other: '{count} mods se instalan siempre',
  },
  'mods.lastUpdate': 'Última actualización',
  'mods.reset': 'Restablecer la configuración de los mods',
  'mods.resourcePacks': 'Paquetes de recursos',
  'mods.resourcePack': 'Paquete de recursos',
  'mods.shader': 'Shader',
  'mods.search': 'Buscar',
  'mods.list': 'Lista',
  'mods.add': 'Añadir un archivo…',
  'mods.remove': 'Quitar {name}',
  'mods.own': 'Los tuyos',
  'mods.optional': 'Opcionales',
  'mods.ownHint':
    'Suelta un mod, paquete de recursos o shader en esta ventana. Los paquetes y shaders se eligen luego en el juego.',
  'mods.ownPacksHint':
    'Suelta un paquete de recursos en esta ventana y elígelo en el juego. Este juego no admite mods propios.',
  'mods.noneFound': 'No hay coincidencias.',
  'mods.resetQuestion': 'Todos los mods vuelven a los ajustes de la comunidad. Los tuyos van a la carpeta de copias.',

  'pack.changed': 'Tu juego se actualizó',
  'pack.kept': 'No se pudieron actualizar los mods, así que jugarás con los que tienes.',
  'pack.added': 'Nuevo: {names}',
  'pack.updated': 'Actualizado: {names}',
  'pack.removed': 'Eliminado: {names}',
  'pack.backups': 'Movido a la carpeta de copias de seguridad: {names}',
  'pack.otherFiles': {
    one: 'Cambió {count} archivo más.',
    many: 'Cambiaron {count} de archivos más.',
    other: 'Cambiaron {count} archivos más.',
  },
  'pack.openBackups': 'Abrir la carpeta de copias de seguridad',
  'pack.worldsBackedUp':
    'La versión o los mods del juego cambiaron, así que antes se copiaron tus mundos a la carpeta de copias.',

  'date.long': '{day} de {month} de {year}',
  'date.months': 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'news.title': 'Noticias',
  'news.unread': 'Nuevo',
  'news.none': 'No hay noticias por ahora.',
  'news.loading': 'Cargando las noticias…',
  'news.failed': 'No se pudieron cargar las noticias.',

  'update.ready': 'La versión {version} del launcher está lista.',
  'update.install': 'Actualizar y reiniciar',
  'update.opened':
    'Primero cierra este launcher. Luego termina en la ventana que se abrió y vuelve a abrir el launcher.',
  'update.later': 'Más tarde',
  'advice.plainHttp': 'Si el servidor usa HTTP sin cifrar, escribe http:// delante de la dirección.',
  'advice.minecraftToken':
    'Si te registraste a través de otro sitio, tu contraseña aquí es el «Minecraft Token» de la página de tu cuenta. Solo un administrador puede restablecer una contraseña olvidada.',
  'advice.packwizRefresh': 'Ejecuta "packwiz refresh" en la carpeta del pack.',
  'folder.startEmpty':
    'Tu carpeta del juego {from} no está, así que no se puede mover nada. En {to} empezarías con un juego vacío, sin tus mundos. Podrás volver a elegir la carpeta antigua cuando esté disponible.',
  'folder.startEmptyYes': 'Empezar de cero ahí',
  'folder.takeUp': '{to} ya contiene un juego. ¿Usar ese? Lo que hay en {from} se queda ahí; no se mueve ni se borra.',
  'folder.takeUpYes': 'Usar esa carpeta',
  'finding.missing': '{name} necesita {other} {needs}, que falta.',
  'finding.wrongVersion': '{name} necesita {other} {needs}, pero está la versión {found}.',
  'finding.otherGame': '{name} es para Minecraft {needs}, no para {found}.',
  'finding.otherLoader': '{name} es para otro loader de mods.',
  'finding.breaks': '{name} no funciona junto con {other} {found}.',
  'finding.duplicate': '{name} está dos veces.',
  'finding.java': '{name} necesita Java {needs}, y el juego usa Java {found}.',
  'finding.notAJar': '{name} no es el jar de un mod: no es un zip o está dañado.',
  'page.download': 'Descargar para {system}',
  'page.windowsWarning':
    'Si Windows dice que protegió tu PC, elige «Más información» y luego «Ejecutar de todas formas».',
  'page.macWarning':
    'Si macOS lo bloquea, abre Ajustes del Sistema, luego Privacidad y seguridad, y elige «Abrir igualmente».',
  'page.none': 'Aún no hay instalador aquí. Pregunta al operador de tu comunidad.',
  'page.ownLauncher': 'Si prefieres tu propio launcher',
  'page.pack': 'Los mods de {name}, como .mrpack',
  'page.drag': 'Arrastra esto a tu launcher para añadir el servidor de acceso',
  'page.server': 'El servidor de juego:',
  'page.legal': 'No es un producto oficial de Minecraft. Necesitas tener el juego.',
  'owner.community':
    '{name} es un mod de la comunidad, así que solo su administrador puede arreglarlo. Envíale un informe.',
  'owner.optional': '{name} es opcional: puedes jugar sin él.',
  'owner.own': '{name} es uno de tus propios mods.',
  'size.units': ', kB MB GB',
  'bring.title': 'Traer mis cosas',
  'bring.offer': 'Ya has jugado en este equipo. Puedes traer tus teclas, mundos y paquetes de recursos.',
  'bring.hint': 'Se copian. El otro launcher lo conserva todo y aquí no se reemplaza nada.',
  'bring.none': 'No se encontró ningún juego de otro launcher en este equipo.',
  'bring.from': 'Desde',
  'bring.settings': 'Teclas, ratón, sonido y accesibilidad',
  'bring.worlds': 'Mundos',
  'bring.waypoints': 'Puntos de ruta',
  'bring.resourcePacks': 'Paquetes de recursos',
  'bring.confirm': 'Traerlas',
  'bring.done': 'Listo. Estarán ahí la próxima vez que juegues.',
  'bring.kept': 'Sin copiar, porque ya hay uno con ese nombre: {count}',
} satisfies Messages;

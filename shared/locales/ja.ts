import type { Messages } from '../translate';

export default {
  'common.cancel': 'キャンセル',
  'common.close': '閉じる',
  'common.back': '戻る',
  'common.tryAgain': '再試行',
  'common.copied': 'コピーしました',
  'common.openPage': '{host} を開く',
  'common.dismiss': '閉じる',
  'common.working': '処理中…',
  'common.reset': 'リセット',
  'brand.tagline': '一度のサインインで、いつでもプレイ。',
  'header.links': 'コミュニティのリンク',
  'header.accounts': 'アカウント',
  'header.settings': '設定',
  'header.switchTo': '{name}（{server}）に切り替え',
  'signIn.title': 'ようこそ',
  'signIn.titleAgain': 'おかえりなさい、{name} さん',
  'signIn.titleAdd': 'アカウントを追加',
  'signIn.expired': 'サインインが無効になりました。続けるには再度サインインしてください。',
  'signIn.server': 'サーバー',
  'signIn.noServer': 'まず、コミュニティの認証サーバーを追加してください。',
  'signIn.goesTo': 'パスワードの送信先：{host}',
  'signIn.insecure':
    'このサーバーは暗号化されていない HTTP を使用しています。同じネットワーク上の人にパスワードを読み取られるおそれがあります。',
  'signIn.loginName': 'メールアドレスまたはプレイヤー名',
  'signIn.email': 'メールアドレス',
  'signIn.password': 'パスワード',
  'signIn.showPassword': 'パスワードを表示',
  'signIn.hidePassword': 'パスワードを隠す',
  'signIn.capsLock': 'Caps Lock がオンです',
  'signIn.code': '2 段階認証コード',
  'signIn.remember': 'サインインしたままにする',
  'signIn.submit': 'サインイン',
  'signIn.working': 'サインイン中…',
  'signIn.wait': '{seconds} 秒後に再試行できます。',
  'signIn.withBrowser': 'ブラウザーでサインイン',
  'signIn.withMicrosoft': 'Microsoft でサインイン',
  'signIn.register': 'アカウントを作成',
  'signIn.forget': 'このアカウントを一覧から削除',
  'signIn.waitMinutes': '{count} 分後にもう一度試せます。',
  'signIn.useAccountOf': '{name} のアカウントを使います。',
  'signIn.forgot': 'パスワードをお忘れですか？',
  'signIn.usePassword': 'パスワードを使う',
  'signIn.continueAs': '{name} として続ける',
  'choose.title': 'どのキャラクターでプレイしますか？',
  'choose.hint': 'このアカウントには複数のキャラクターがあります。ほかのキャラクターは後から追加できます。',
  'browser.title': 'ブラウザーで続けてください',
  'browser.hint': 'サインインページを開きました。完了したらここに戻ってください。',
  'browser.codeHint': '{page} でこのコードを入力してください',
  'browser.waiting': '完了を待っています…',
  'browser.copyCode': 'コードをコピー',
  'browser.copyLink': 'リンクをコピー',
  'browser.reopen': 'ページをもう一度開く',
  'browser.useCode': '代わりにコードを使う',
  'browser.done': 'このタブを閉じて、ランチャーに戻れます。',
  'server.add': 'サーバーを追加',
  'server.remove': 'このサーバーを削除',
  'server.address': 'サーバーアドレス',
  'server.hint':
    'スキンサイトのアドレスです（例：skin.example.org）。サイトのリンクをこのウィンドウにドラッグすることもできます。',
  'server.dropped': 'このサーバーを追加しますか？パスワードを安心して預けられるサーバーだけを追加してください。',
  'server.confirm': '追加',
  'server.looking': 'サーバーを探しています…',
  'server.changed':
    'コミュニティのログイン先が {name} に変わりました。{old} のアカウントは残りますが、ゲームサーバーに入れない場合があります。',
  'server.signInAt': '{name} にログイン',
  'server.elsewhere': '別のサイトのアカウントですか？',
  'accounts.add': 'アカウントを追加',
  'accounts.current': '使用中',
  'accounts.needsSignIn': 'サインインが必要',
  'accounts.gone': '存在しません',
  'profile.copyUuid': 'UUID をコピー',
  'profile.character': '{name} のキャラクターを回転',
  'profile.changeSkin': 'スキンを変更',
  'profile.signOut': 'サインアウト',
  'profile.signOutEverywhere': '全デバイスでサインアウト',
  'profile.signOutOnPage': 'まだサインアウトしていません。ブラウザーで {host} のアカウント設定から完了してください。',
  'profile.signInAgain': '再度サインイン',
  'connection.checking': '確認中…',
  'connection.ready': 'サインイン済み',
  'connection.offline': 'オフライン',
  'connection.blocked': '要確認',
  'connection.keychainLocked': 'キーチェーンロック中',
  'connection.retrying': 'アカウントを保持して再試行中。',
  'everywhere.hint': 'すべてのデバイスで {login} をサインアウトします。確認のためパスワードを入力してください。',
  'everywhere.confirm': '全デバイスでサインアウト',
  'everywhere.email': 'サイトによってはメールアドレスが必要です。登録したアドレスを入力してください。',
  'skin.title': 'スキンとマント',
  'skin.kind': '変更する項目',
  'skin.skin': 'スキン',
  'skin.cape': 'マント',
  'skin.model': '腕',
  'skin.classic': 'クラシック',
  'skin.slim': 'スリム',
  'skin.pick': 'PNG を選択…',
  'skin.drop': 'またはここにドロップ',
  'skin.preview': 'プレビュー',
  'skin.upload': 'アップロード',
  'skin.resetSkin': 'スキンをリセット',
  'skin.resetCape': 'マントを外す',
  'skin.wear': '{name} を着ける',
  'skin.noCapes': 'このアカウントにはマントがありません。',
  'skin.resetQuestion': 'この画像はサイトから外されます。もう一度使うには元のファイルが必要です。',
  'skin.wasReset': '外しました。',
  'play.play': 'プレイ',
  'play.checking': 'サインインを確認中…',
  'play.preparing': 'ゲームを準備中…',
  'play.downloading': '{done} / {total} · {speed}/s',
  'play.progress': 'ゲームをダウンロード中',
  'play.running': 'ゲーム実行中。この画面は閉じられます。',
  'play.unverified': '現在サインインを確認できないため、サーバーに参加できない場合があります。',
  'play.log': 'ゲームログの末尾',
  'play.withoutJoining': '参加せずに起動',
  'play.copyLog': 'ログをコピー',
  'play.latest': '最新のリリース',
  'play.changeVersion': 'バージョン変更',
  'play.downloadingFiles': 'ファイル：{done} / {total} · {speed}/s',
  'play.secondsLeft': '残り {count} 秒',
  'play.minutesLeft': '残り {count} 分',
  'play.moving': 'ゲームフォルダーを移動中',
  'play.stop': '停止',
  'play.stopping': 'ゲームを停止中…',
  'play.exitCode': 'ゲームが終了コード {code} で停止しました。',
  'play.game': 'ゲーム',
  'play.pack': 'Mod あり',
  'play.repair': '修復',
  'play.installingLoader': 'Mod ローダーをインストール中：ステップ {done} / {total}',
  'play.backingUp': 'ワールドをバックアップ中',
  'play.firstDownload': '初回は {size} の Mod とゲーム本体をダウンロードします。',
  'play.maintenance': 'メンテナンス中は、サーバーに参加せずにゲームを起動します。',
  'version.title': 'ゲームのバージョン',
  'version.installed': '{version}（インストール済み）',
  'gameServer.asking': '確認中…',
  'gameServer.offline': '接続不可',
  'gameServer.online': '稼働中 · {latency} ms',
  'gameServer.players': '{online}/{max} 人 · {latency} ms',
  'gameServer.down': 'ゲームは起動しますが、サーバーが復旧するまで参加できません。',
  'test.title': '接続テスト',
  'test.hint': 'サーバーへの参加時と同じ確認を行います。',
  'test.token': 'サインインが有効',
  'test.join': '認証サーバーが参加を許可',
  'test.hasJoined': 'ゲームサーバーが本人確認可能',
  'test.signature': 'プロフィールの署名が正しい',
  'test.passed': '成功',
  'test.failed': '失敗',
  'test.skipped': '未確認',
  'test.allGood':
    'このアカウントで参加できます。それでもゲームに「無効なセッション」（Invalid session）と表示される場合は、ここからゲームを起動し直してください。解決しない場合は、ゲームサーバーが別の認証サーバーを使用しています。',
  'test.gameServer': 'ゲームサーバーが参加を許可',
  'test.admitted': 'このアカウントで参加できます。ゲームサーバーが確認し、参加を許可しました。',
  'settings.language': '言語',
  'settings.automatic': '自動',
  'settings.memory': 'ゲームのメモリ（MB）',
  'settings.memoryHint': '{min}～{max}。空欄の場合は {default} になります。',
  'settings.java': 'カスタム Java',
  'settings.javaHint': '空欄にすると、適切な Java が自動でインストールされます。',
  'settings.browse': '参照…',
  'settings.save': '保存',
  'settings.openFolder': 'ゲームフォルダーを開く',
  'settings.diagnostics': '診断情報をコピー',
  'settings.about': 'Ashgate {version}。Minecraft の公式製品ではありません。',
  'settings.testBuild': 'これはテスト用ビルドです。プレイヤー向けではありません。',
  'settings.folder': 'ゲームフォルダー：{folder}',
  'settings.moveFolder': 'ゲームフォルダーを移動',
  'settings.memorySlider': 'メモリ',
  'settings.forGame': 'メモリと Java は「{name}」の設定です。',
  'settings.whilePlaying': 'プレイ中のこのウィンドウ',
  'settings.stay': 'そのまま',
  'settings.minimize': '最小化',
  'settings.close': '閉じておく',
  'settings.fetchesAhead': 'Mod の更新をバックグラウンドで取得する',
  'settings.fastGraphics': 'GPU が 2 つあるときは速い方を使う',
  'settings.unsaved': '変更はまだ保存されていません。',
  'settings.discard': '破棄する',
  'settings.moved': 'ゲームフォルダーの場所を変更しました。',
  'proxy.title': 'プロキシ',
  'proxy.system': 'システム',
  'proxy.none': 'なし',
  'proxy.manual': '手動',
  'proxy.address': 'プロキシのアドレス',
  'proxy.addressHint': '例：proxy.example.org:8080、socks5://127.0.0.1:1080',
  'proxy.user': 'プロキシのユーザー名',
  'proxy.password': 'プロキシのパスワード',
  'crash.gameMemory': 'ゲームのメモリが不足しました。割り当てを増やしてください。',
  'crash.computerMemory':
    'パソコンのメモリが不足しました。ほかのプログラムを閉じるか、ゲームのメモリを減らしてください。',
  'crash.heapRefused':
    'Java が指定された量のメモリを確保できませんでした。ゲームのメモリを減らし、64 ビット版の Java を使用してください。',
  'crash.javaTooOld': 'この Java は、ゲームまたは一部の Mod には古すぎます。',
  'crash.javaTooNew': 'この Java は、このバージョンのゲームには新しすぎます。',
  'crash.javaOption':
    'この Java はゲームの起動オプションの一部に対応していません。ランチャーの Java を使っている場合は、コミュニティの管理者に連絡してください。',
  'crash.javaProcessor': 'この Java とゲームのライブラリは、対応するプロセッサが異なります。',
  'crash.noOpenGl':
    'グラフィックスドライバーが OpenGL に対応していません。グラフィックスカードのメーカーのドライバーをインストールしてください。',
  'crash.driver': 'グラフィックスドライバーがクラッシュしました。ドライバーを更新し、シェーダーをオフにしてください。',
  'crash.noXrandr':
    'このバージョンには xrandr が必要です。xrandr または x11-xserver-utils パッケージをインストールしてください。',
  'crash.resourcePack': 'グラフィックスカードには重すぎるリソースパックがあります。オフにしてください。',
  'crash.brokenConfig': 'Mod の設定ファイルが破損しています。',
  'crash.damagedInstall': 'ゲームのファイルの一部が破損しています。',
  'crash.nativeLibrary':
    'ゲームのライブラリの 1 つを読み込めませんでした。ウイルス対策ソフトに削除されていないか確認してください。',
  'crash.misnamedMod':
    'Mod が展開されているか、ファイル名に英字がありません。.jar のまま、半角英字の名前で使用してください。',
  'crash.badEntity':
    'ワールド内の何かが原因でクラッシュしました。crash-reports 内のファイルをコミュニティの管理者に送ってください。',
  'crash.killed': 'ゲームは外部から終了されました。あなたの操作か、メモリ不足によるシステムの処理です。',
  'crash.modConflict': 'Mod の組み合わせに問題があり、ゲームを起動できませんでした。',
  'crash.duplicateMod': '同じ Mod が二重に入っています。',
  'crash.modFailed': 'Mod の起動に失敗しました。',
  'crash.mixin': 'Mod がゲームを意図どおりに書き換えられませんでした。',
  'crash.modCrashed': 'Mod の処理中にゲームがクラッシュしました。',
  'crash.ownJava':
    '指定した Java ではゲームのライブラリを読み込めませんでした。このバージョンには別の Java が必要かもしれません。',
  'crash.unknown': 'ゲームがクラッシュしました。レポートがあれば、運営者が原因を調べられるかもしれません。',
  'crash.saveReport': 'レポートを保存',
  'crash.reportSaved': '保存しました。そのファイルを運営者に送ってください。',
  'crash.details': 'ゲームからの報告',
  'crash.openReport': 'レポート全体を開く',
  'cure.memory': '{memoryMb} MB でプレイ',
  'cure.defaultJava': 'ランチャーの Java を使う',
  'cure.keepPack': '更新せずにプレイ',
  'cure.repair': '修復してプレイ',
  'cure.setAsideMods': '自分で追加した Mod を退避',
  'cure.resetConfig': 'そのファイルをリセット',
  'cure.skipBackup': 'バックアップせずにプレイ',
  'cure.turnOff': 'オフにしてプレイ',
  'cure.playAnyway': 'そのままプレイ',
  'menu.file': 'ファイル',
  'menu.edit': '編集',
  'menu.view': '表示',
  'menu.window': 'ウィンドウ',
  'menu.quit': '終了',
  'menu.hide': '非表示',
  'menu.close': '閉じる',
  'menu.minimize': '最小化',
  'menu.undo': '元に戻す',
  'menu.redo': 'やり直し',
  'menu.cut': '切り取り',
  'menu.copy': 'コピー',
  'menu.paste': '貼り付け',
  'menu.selectAll': 'すべて選択',
  'menu.zoomIn': '拡大',
  'menu.zoomOut': '縮小',
  'menu.resetZoom': '実際のサイズ',
  'notice.communityWarnings': 'community.json の一部を無視しました：',
  'notice.settingsRestored': '設定ファイルが破損していたため退避し、直前の正常なファイルを復元しました。',
  'notice.settingsReset': '設定ファイルが破損していたため退避しました。アカウントはキーチェーンから復元されます。',
  'notice.settingsUnwritable':
    '設定を保存できません。ディスクがいっぱい、または読み取り専用になっていないか確認してください。サインイン情報はキーチェーンに安全に保存されています。',
  'notice.settingsNewer':
    '設定は新しいバージョンで保存されているため、そのままにしてあります。使用するにはランチャーを更新してください。',
  'notice.notRemembered':
    'システムのキーチェーンがロックされているか見つからないため、サインインはこのウィンドウを閉じるまで有効です。',
  'notice.notRevoked':
    'この端末ではログアウトしましたが、サーバーがトークンを無効にできず、まだ有効な可能性があります。1 週間は再試行します。念のためサーバーのサイトでパスワードを変更してください。',
  'notice.notRevocable':
    'このデバイスでサインアウトしました。この種類のアカウントではトークンを無効にできないため、期限切れで自動的に失効します。',
  'notice.signedOutEverywhere': 'すべてのデバイスでサインアウトしました。古いトークンが使えないことも確認済みです。',
  'notice.tokenSurvived':
    'このデバイスではサインアウトしましたが、古いトークンがまだ使えたため、ほかのデバイスはサインインしたままかもしれません。パスワードが間違っていた可能性があります。念のため、サーバーの Web サイトでパスワードを変更してください。',
  'notice.signOutUnconfirmed':
    'このデバイスでサインアウトしました。サーバーはリクエストを受け付けましたが、古いトークンが無効になったかは確認できませんでした。',
  'notice.communityBroken': 'community.json の今回の変更は使用できないため、直前の正常な内容を表示しています：',
  'notice.proxyNotRemembered':
    'システムのキーチェーンがロックされているか見つからないため、プロキシのパスワードはこのウィンドウを閉じると消去されます。',
  'notice.launcherOutdated':
    'コミュニティの最新の変更には、新しいランチャーが必要です。更新するまでは現在の内容を使用します。',
  'notice.gameFolderMoved':
    'お使いの Windows ユーザー名を含むフォルダーは Java で使用できないため、ゲームの保存場所を変更しました。場所は「設定」で確認できます。',
  'notice.modsTurnedOff': 'オフにしました。「Mod」からもう一度オンにできます。',
  'notice.repaired': 'ゲームのファイルをすべて確認し、正しい状態にしました。',
  'notice.modSettingsReset': 'Mod の設定をリセットしました。元の設定はバックアップフォルダーにあります。',
  'error.unreachable': '{host} に接続できませんでした。接続を確認するか、後でもう一度お試しください。',
  'error.hostNotFound': '{host} が見つかりませんでした。アドレスと接続を確認してください。',
  'error.timeout': '{host} から時間内に応答がありませんでした。少し待ってからもう一度お試しください。',
  'error.certificate':
    '{host} の証明書を信頼できないため、何も送信していません。パソコンの時刻を確認するか、サーバーの管理者に連絡してください。',
  'error.proxy': 'プロキシが {host} に接続できませんでした。「設定」またはシステムのプロキシを確認してください。',
  'error.tooManyRedirects':
    '{host} のリダイレクトが多すぎます。アドレスを確認するか、サーバーの管理者に連絡してください。',
  'error.unsafeRedirect':
    '{host} が別のアドレスまたは暗号化されていないアドレスにリダイレクトしようとしたため、中止しました。サーバーの管理者に連絡してください。{subject}',
  'error.replyTooLarge': '{host} からの応答が大きすぎます。アドレスを確認するか、サーバーの管理者に連絡してください。',
  'error.unreadableReply':
    '{host} からの応答を読み取れません（HTTP {status}）。この Wi-Fi にログインページがある場合は、先にログインしてください。ない場合は、後でもう一度お試しください。',
  'error.serverError': '現在 {host} で問題が発生しています（HTTP {status}）。後でもう一度お試しください。',
  'error.serverBusy': '{host} にリクエストが集中しています。少し待ってからもう一度お試しください。',
  'error.wrongPassword': 'ログイン名またはパスワードが違います。両方を確認して、もう一度お試しください。',
  'error.useEmail': 'このアカウントは移行済みです。プレイヤー名ではなくメールアドレスでサインインしてください。',
  'error.tooManyAttempts':
    '試行回数が多すぎます。パスワードは正しい可能性があります。少し待ってからもう一度お試しください。',
  'error.invalidToken': 'サーバーによると、トークンが無効になっています。再度サインインしてください。',
  'error.tokenHasProfile':
    'このサインインではプロフィールが選択済みです。別のものを選ぶには、再度サインインしてください。',
  'error.credentialsMissing': 'ログイン名またはパスワードが未入力です。両方を入力してください。',
  'error.invalidSalt':
    'サーバーがこのパスワードを確認できません（ソルトのバージョンが無効）。サーバーの Web サイトでパスワードをリセットしてください。',
  'error.methodNotAllowed':
    '{host} はこの種類のリクエストを許可していません。サーバーアドレスを確認するか、サーバーの管理者に連絡してください。',
  'error.notFound': '{host} に認証サービスが見つかりませんでした。サーバーアドレスを確認してください。',
  'error.unsupportedMediaType':
    '{host} がリクエストの形式を受け付けませんでした。プロキシが書き換えている可能性があります。サーバーの管理者に連絡してください。',
  'error.serverRefused': '{host} に拒否されました。理由がわからない場合は、サーバーの管理者に問い合わせてください。',
  'error.noProfile':
    'サインイン情報は正しいですが、このアカウントにはキャラクターまたはゲームのライセンスがありません。サーバーの Web サイトでキャラクターを作成し、再度サインインしてください。',
  'error.twoFactorNeeded': 'このアカウントは 2 段階認証を使用しています。認証アプリのコードを入力してください。',
  'error.wrongPasswordOrCode': 'パスワードまたはコードが違います。新しいコードを待って、もう一度お試しください。',
  'error.passwordSignInOff': '{host} ではパスワードでのサインインが無効です。ブラウザーでサインインしてください。',
  'error.wrongProfile':
    'サーバーが別のプレイヤーの情報を返したため、何も変更していません。再度サインインしてください。',
  'error.signInNeeded': 'サインインが無効になりました。再度サインインしてください。',
  'error.badAddress': 'Web アドレスではありません。skin.example.org のように入力してください。',
  'error.notSignInServer':
    '{host} から応答がありましたが（HTTP {status}）、認証サーバーではありません。アドレスを確認してください。',
  'error.mojangClosed':
    'このサーバーは Mojang により閉鎖されました。公式アカウントは現在、Microsoft でサインインします。',
  'error.serverMoved':
    'このサーバーのサインイン先は {host} です。パスワードは送信していません。このアドレスを信頼できる場合は、もう一度「サインイン」を押してください。',
  'error.serverInUse': '{host} のアカウントが残っています。先にサインアウトしてください。',
  'error.signInDenied': 'ブラウザーでサインインが拒否されました。間違いの場合は、最初からやり直してください。',
  'error.codeExpired': 'サインインの制限時間を過ぎました。最初からやり直してください。',
  'error.clientRejected':
    '{host} はこのランチャーのクライアント ID を受け付けません。コミュニティの管理者に連絡してください。',
  'error.badIdToken':
    '{host} から届いた本人情報を検証できませんでした。パソコンの時刻を確認するか、サーバーの管理者に連絡してください。',
  'error.xboxBanned':
    'このアカウントは Xbox で利用停止になっています。詳しくは Xbox の執行措置のページをご覧ください。',
  'error.xboxParentalControls':
    '保護者による制限でオンラインプレイがブロックされています。保護者にファミリー設定で許可してもらってください。',
  'error.xboxNoProfile':
    'この Microsoft アカウントには Xbox プロフィールがまだありません。xbox.com に一度サインインして作成してから、もう一度お試しください。',
  'error.xboxTerms': 'xbox.com で Xbox の利用規約に同意してから、もう一度お試しください。',
  'error.xboxCountry':
    'このアカウントの国または地域では Xbox を利用できません。Microsoft アカウントの地域を確認してください。',
  'error.xboxAgeProof': 'このアカウントには年齢確認が必要です。xbox.com で済ませてから、もう一度お試しください。',
  'error.xboxTimeLimit':
    'このアカウントはプレイ時間の上限に達しました。後で試すか、保護者に上限を変更してもらってください。',
  'error.xboxChild': '18 歳未満のアカウントです。先に大人の方に Microsoft ファミリーへ追加してもらってください。',
  'error.xboxAccountAction': '先に Xbox での手続きが必要です。xbox.com にサインインしてから、もう一度お試しください。',
  'error.xboxGamertag': 'ゲーマータグの変更が必要です。xbox.com で変更してから、もう一度お試しください。',
  'error.xboxOutage': '現在 Xbox で問題が発生しています。後でもう一度お試しください。',
  'error.xboxRefused':
    'Xbox にサインインを拒否されました（{subject}）。xbox.com にパスワードでサインインしてから、もう一度お試しください。',
  'error.appNotApproved':
    'このランチャーのアプリ ID は Mojang に承認されていません。アカウントに問題はありません。コミュニティの管理者に連絡してください。',
  'error.gameNotOwned':
    'このアカウントは Minecraft: Java Edition を所有していません。購入するか、別のアカウントを使用してください。Game Pass の場合は、先に公式ランチャーを一度起動してください。',
  'error.noPlayerName':
    'このアカウントにはプレイヤー名がまだありません。minecraft.net で設定してから、もう一度お試しください。',
  'error.notPng': 'PNG 画像ではないか、ファイルが破損しています。PNG で保存して、もう一度お試しください。',
  'error.imageTooLarge': '画像が大きすぎます。上限は 4 MB、2048 ピクセルです。',
  'error.badSkinSize': 'この画像は {subject} です。スキンは 64×64、64×32、またはその整数倍にしてください。',
  'error.badCapeSize': 'この画像は {subject} です。マントは 64×32、22×17、またはその整数倍にしてください。',
  'error.uploadUnsupported':
    '{host} では、ランチャーからこの変更はできません。サーバーの Web サイトで変更してください。',
  'error.diskFull':
    'ディスクがいっぱいです。空き容量を増やして、もう一度「プレイ」を押してください。ダウンロード済みのファイルは残ります。',
  'error.diskError':
    '{subject} を使用できませんでした。書き込み権限があり、ほかのプログラムが使用していないことを確認してください。',
  'error.badDownload': '{host} から取得した {subject} は破損していたため破棄しました。後でもう一度お試しください。',
  'error.downloadMissing':
    '{host} に {subject} がありません（HTTP {status}）。後でもう一度試すか、コミュニティの管理者に連絡してください。',
  'error.unsafePath':
    'ゲームのファイルがゲームフォルダーの外（{subject}）を指しているため、中止しました。コミュニティの管理者に連絡してください。',
  'error.unknownVersion':
    'Minecraft にバージョン "{subject}" はありません。別のバージョンを選ぶか、コミュニティの管理者に連絡してください。',
  'error.unknownLoader':
    'このゲームバージョンには、該当する Mod ローダーがありません（{subject}）。コミュニティの管理者に連絡してください。',
  'error.badGameFile':
    'ゲームのファイル {subject} を使用できません。ゲームフォルダーから削除して、もう一度「プレイ」を押してください。',
  'error.noJava':
    'Mojang はこのパソコン用の Java（{subject}）を提供していません。Java を自分でインストールし、「設定」で選択してください。',
  'error.badJava': '{subject} に Java がありません。「設定」で選び直すか、空欄にしてください。',
  'error.javaTooOld':
    'このゲームバージョンには Java {subject} 以降が必要です。「設定」で別の Java を選ぶか、空欄にしてください。',
  'error.javaFailed':
    'Java を起動できませんでした（{subject}）。ウイルス対策ソフトを確認するか、「設定」で別の Java を選んでください。',
  'error.noAgent':
    'authlib-injector を正常にダウンロードできませんでした。これがないとゲームでアカウントを使用できません。接続を確認して、もう一度お試しください。',
  'error.flatLayout':
    '{host} は authlib-injector が対応していない Mojang の flat 構成のため、このアカウントはゲームで使用できません。管理者に authlib-injector 用のアドレスを問い合わせてください。',
  'error.joinNotSeen':
    '{host} は参加を受け付けましたが、その後の確認に応じませんでした。サーバーの管理者に連絡してください。',
  'error.badSignature': '{host} の署名が鍵と一致しません。サーバーの管理者に連絡してください。',
  'error.keychainUnavailable':
    'システムのキーチェーンがロックされているか、応答しません。ロックを解除して、もう一度お試しください。何も削除されていません。',
  'error.newerData':
    'このサインイン情報は新しいバージョンで保存されているため、そのままにしてあります。ランチャーを更新してください。',
  'error.notOffered': 'ここでは利用できません。',
  'error.inputTooLong': 'テキストが長すぎます。上限は 4,096 文字です。',
  'error.busy': 'すでに実行中です。完了までお待ちください。',
  'error.cancelled': 'キャンセルしました。',
  'error.unexpected':
    '予期しないエラーが発生しました。もう一度お試しください。解決しない場合は、「設定」の「診断情報をコピー」でコピーした内容をコミュニティの管理者に送ってください。',
  'error.signInRefused':
    '{host} からの応答：「{detail}」心当たりがなければ、ログイン名とパスワードを確認してください。',
  'error.newTokenRefused':
    '更新したばかりのトークンをサーバーが拒否しました。登録したメールアドレスに大文字がある場合は、小文字に変更すると直ることがあります。',
  'error.characterGone':
    'このキャラクターは {host} にもう存在しません。削除されたか、名前が変更された可能性があります。再度サインインしてキャラクターを選んでください。',
  'error.accountSuspended':
    'この Minecraft アカウントは利用停止中です。理由と期間は Minecraft のサポートに問い合わせてください。',
  'error.minecraftRefused':
    'Minecraft のサービスにサインインを拒否されました。一部のネットワークはブロックされています。VPN やプロキシをオフにするか、別のネットワークでお試しください。',
  'error.gameRunning': 'ゲームの実行中にこの操作を行うと、サーバーから切断されます。先にゲームを終了してください。',
  'error.gameServerDown':
    'サインインは正常ですが、ゲームサーバー {host} が応答しません。接続を確認するか、後でもう一度お試しください。',
  'error.gameServerDropped':
    'ゲームサーバー {host} が理由を示さずに切断しました。数秒待ってから、もう一度テストしてください。',
  'error.gameServerRefused': 'ゲームサーバー {host} に参加を拒否されました。サーバーからのメッセージ：',
  'error.notWhitelisted':
    'サインインは正常ですが、{host} のホワイトリストに登録されていません。登録を依頼してください。',
  'error.bannedFromServer': 'サインインは正常ですが、{host} から BAN されています。',
  'error.otherSignInServer':
    'ゲームサーバー {host} は {subject} とは別の認証サーバーを使用しているため、本人確認ができません。アカウントに問題はありません。コミュニティの管理者に連絡してください。',
  'error.gameServerCannotVerify':
    'ゲームサーバー {host} が認証サーバーに接続できません。後でもう一度試すか、コミュニティの管理者に連絡してください。',
  'error.gameServerNeedsMods':
    'サインインは正常です。{host} には指定の Mod を入れたゲームでしか参加できないため、テストはここまでです。「プレイ」を押して試してください。',
  'error.gameServerNeedsGame':
    'サインインは正常です。{host} には同じバージョンの実際のゲームでしか参加できないため、テストはここまでです。「プレイ」を押して試してください。',
  'error.gameServerOpen': 'このアカウントで参加できます。{host} はサインインを確認せずに参加を許可しました。',
  'error.badArchive': '{subject} は zip ファイルではないか、破損しています。',
  'error.proxyLogin':
    'プロキシがユーザー名とパスワードを受け付けませんでした。「設定」でプロキシを「手動」にして入力してください。',
  'error.badProxy': 'プロキシのアドレスは proxy.example.org:8080 や socks5://127.0.0.1:1080 のように入力してください。',
  'error.socksLogin': 'ユーザー名とパスワードは HTTP プロキシでのみ使えます。SOCKS では使えません。',
  'error.notEnoughSpace':
    'ディスクの空き容量が足りません。あと {subject} 空けるか、「設定」でゲームフォルダーを移動してください。',
  'error.unsupportedComputer':
    'Mojang はこの種類のパソコン（{subject}）向けにゲームを提供していないため、プレイできません。何もダウンロードしていません。',
  'error.javaWrongProcessor': 'カスタム Java は、このパソコンとは別の種類のプロセッサ用です。',
  'error.needsRosetta':
    'この Java には Rosetta が必要です。ターミナルで "softwareupdate --install-rosetta" を実行し、もう一度「プレイ」を押してください。',
  'error.commandTooLong':
    'ゲームのコマンドラインがこのシステムには長すぎます。「設定」でゲームフォルダーをパスの短い場所に移動してください。',
  'error.gameFolderMissing':
    'ゲームフォルダー {subject} が見つかりません。保存先のディスクを接続するか、「設定」の「ゲームフォルダーを移動」で場所を選んでください。',
  'error.moveIntoItself':
    'ゲームフォルダーをそのフォルダー自体の中には移動できません。別のフォルダーを選んでください。',
  'error.folderTaken': '{subject} にはすでにファイルがあるため、何も移動していません。別のフォルダーを選んでください。',
  'error.badInstaller':
    'Mod ローダーのインストーラー {subject} を使用できません。コミュニティの管理者に連絡してください。',
  'error.processorFailed':
    'Mod ローダーのインストールが途中で失敗しました（{subject}）。「プレイ」を押して、もう一度お試しください。',
  'error.packMissing': 'Mod パック {subject} が見つかりません。',
  'error.notAPack':
    '{subject} はパックではありません。ランチャーのインスタンスかエクスポート、.mrpack、packwiz の pack.toml、または mods/ か config/ を含む専用フォルダーを指定してください。',
  'error.packCurseForge':
    '{subject} は MOD の一覧だけを含む CurseForge のエクスポートで、手元の jar と一致しません。1. CurseForge アプリか Prism Launcher にインポートします。2. そのインスタンスのフォルダーを "pack" に指定します。',
  'error.packUnreadable': 'Mod パックのファイル {subject} に誤りがあります。',
  'error.packUnsafePath':
    'Mod パックを拒否しました。パス {subject} がゲームフォルダーの外を指しているか、Windows で使えない名前です。',
  'error.packLink':
    'Mod パックを拒否しました。{subject} はリンクです。Mod パックにはファイル本体を入れる必要があります。',
  'error.packClash':
    'Mod パック内で {subject} が重複しています。大文字と小文字だけが異なる名前は同じものとして扱われます。',
  'error.packTooLarge':
    '{subject} が大きすぎます。Mod パックの上限は 100,000 ファイル、合計 20 GB で、1 ファイルは 2 GB、インデックスは 32 MB までです。',
  'error.packLoader': '{subject} で指定できるローダーは、Fabric、Quilt、Forge、NeoForge のうち 1 つまでです。',
  'error.packNoAddress':
    'パックに {subject} のダウンロード先がありません。運営者が "ashgate release" で公開すると、こうしたファイルも見つかります。',
  'error.packUnhashed':
    'Mod パックに {subject} の有効なハッシュがありません。エクスポートし直すか、"packwiz refresh --build" を実行してください。',
  'error.packFileMissing': 'Mod パックに {subject} の記載がありますが、ファイルが含まれていません。',
  'error.packFileChanged':
    '{subject} のハッシュが Mod パックの記載と一致しません。キャッシュが古いファイルを返しているか、Git が改行コードを変更したか、編集後に "packwiz refresh" を実行していない可能性があります。',
  'error.packWebPage':
    '{host} が {subject} ではなく Web ページを返しました。ファイルが存在しないか、直接ダウンロードできるアドレスではないようです。',
  'error.packNeedsVersion':
    '"{subject}" には Mod ローダーがありますが、その設定にも Mod パックにもゲームのバージョン指定がありません。community.json に "version" を追加してください。',
  'error.updateSkipped': 'Mod の更新は完了していません。',
  'error.updateDamaged':
    '更新ファイルがこのパソコン上で破損していたため、実行しませんでした。再ダウンロードしています。',
  'error.updateMustWait': 'ゲームを終了してから更新してください。',
  'error.unspellableFolder':
    'フォルダー {subject} は、名前に含まれる文字が原因で Java で使用できません。「設定」の「ゲームフォルダーを移動」で、半角英数字だけのフォルダーを選んでください。',
  'error.unspellableJava': 'パスに含まれる文字が原因で、カスタム Java を {subject} から起動できません。',
  'error.unspellableName':
    'Windows がプレイヤー名 {subject} を疑問符に変えてゲームに渡すため、サーバーに参加を拒否されます。Windows の地域の設定で「Unicode 対応ではないプログラムの言語」をプレイヤー名の言語に変更し、再起動してください。または、半角英字の名前にしてください。',
  'error.signOutNeedsEmail':
    '{host} ではキャラクター名でログアウトできませんでした。メールアドレスを入力してもう一度お試しください。',
  'error.noHttps':
    '{host} は暗号化された接続に対応していないため、何も送信していません。HTTP のサーバーなら、アドレスを http:// で始めてください。',
  'error.browserRefused':
    '{host} がこのログインを拒否しました。メールアドレスが未確認なら、サイトで確認してください。パスワードでログインすると理由が表示されることがあります。',
  'error.uploadTooLarge':
    'このファイルは {host} には大きすぎます。小さい画像を選ぶか、運営者に上限の引き上げを頼んでください。',
  'error.uploadForbidden':
    '{host} はこのアカウントにその変更を許可していません。サーバーのサイトで試すか、運営者に問い合わせてください。',
  'error.armsKept':
    '{host} は画像を受け取りましたが、腕の種類は変わりませんでした。同じ画像が登録済みの可能性があります。サイトで腕の種類を変更してください。',
  'error.skinHostUnlisted':
    'スキンは {host} にありますが、認証サーバーの skinDomains に含まれていないため、ゲームに表示されません。運営者に知らせてください。',
  'error.gamePreparing': 'ゲームを準備中です。終わってからテストするか、先にキャンセルしてください。',
  'error.archiveTooLarge': '{subject} のファイル数が多すぎます。上限は zip で 200,000、パックで 100,000 です。',
  'error.packPathTooLong': 'パック内のパス {subject} が長すぎます。上限は 500 文字、名前 1 つにつき 255 バイトです。',
  'error.noRoomForBackup':
    'ゲームのバージョンまたはローダーが変わりますが、ワールドのバックアップ（{subject}）の空き容量がありません。空きを作ってプレイを押すか、バックアップなしで続けてください。',
  'error.backupFailed':
    'バージョンまたはローダーの変更前にワールドをバックアップできませんでした。{subject} を使えません。もう一度プレイを押すか、バックアップなしで続けてください。',
  'error.packTwoIndexes':
    'パックに索引が 2 つあり（{subject}）、一方は古いようです。削除するか、正しいファイルを "pack" に指定してください。',
  'error.packIsServer':
    '{subject} はパスワードやワールドを含むゲームサーバーのフォルダーです。"pack" には、遊んでいるインスタンスか、サーバーの mods フォルダーだけを指定してください。',
  'error.packLineEndings':
    '{subject} の改行コードがパック作成後に変わっています。おそらく Git が原因です。.gitattributes に "* -text" を追加し、"packwiz refresh" を実行してください。',
  'error.ownModFault': 'この Mod の組み合わせではゲームを起動できません。',
  'error.ownModsForbidden': 'このコミュニティでは Mod を追加できません。リソースパックとシェーダーは使えます。',
  'error.notAnAddition': '{subject} は Mod（.jar）、リソースパック、シェーダー（.zip）のいずれでもありません。',
  'error.additionTooLarge': '{subject} は 500 MB を超えています。ゲームフォルダーに直接入れてください。',
  'error.additionExists': '{subject} はすでにあります。',
  'error.gameInUse': 'ゲームの起動中や実行中は変更できません。',
  'error.proxyPasswordAgain': 'プロキシのアドレスが変わりました。パスワードをもう一度入力してください。',
  'broken.title': 'ランチャーが正しく設定されていません',
  'broken.hint':
    'この内容をコミュニティの管理者に送るか、ファイルを修正して起動し直してください。アカウントに影響はありません。',
  'problem.atLine': '{line} 行目：{message}',
  'problem.unreadable': 'ファイルを読み込めません（{subject}）。名前と場所を確認してください。',
  'problem.tooLarge': 'ファイルが 256 KiB を超えています。画像は別のファイルにしてください。',
  'problem.empty': 'ファイルが空です。少なくとも "id" と "name" が必要です。',
  'problem.curlyQuotes': '"{key}" の近くに曲がった引用符があります。半角の引用符（"）に置き換えてください。',
  'problem.widePunctuation':
    '"{key}" の近くに全角のカンマ、コロン、かっこ、またはスペースがあります。半角で入力し直してください。',
  'problem.notPlainText':
    'ファイルには { から } までのテキストだけを入れてください。書式なしのテキストで保存してください。',
  'problem.unreadableText': '"{key}" の一部の文字を読み取れません。入力し直して、UTF-8 で保存してください。',
  'problem.missingQuote': '"{key}" のテキストに閉じる引用符（"）がありません。追加してください。',
  'problem.innerQuotes': '"{key}" のテキスト内に引用符があります。それぞれ \\" と書いてください。',
  'problem.backslash': '"{key}" のテキストに単独のバックスラッシュがあります。2 つ重ねて（\\\\）書いてください。',
  'problem.hashComment': 'コメントは # ではなく // で始めてください。',
  'problem.needsDoubleQuotes': '"{key}" の近くのキーとテキストは、半角の二重引用符（"）で囲んでください。',
  'problem.needsBraces': 'リストの各項目は波かっこで囲んでください：[{ "{key}": … }]',
  'problem.missingComma': 'この値の後にカンマがありません。追加してください。',
  'problem.syntax':
    '有効な JSON ではありません。この箇所と直前の半角の引用符（"）、カンマ、かっこを確認してください：{subject}',
  'problem.duplicateKey': '"{key}" が 2 回指定されています。片方を削除してください。',
  'problem.missing': '"{key}" がないか、空です。追加してください。',
  'problem.unknownKey': '"{key}" は不明なキーのため無視されます。"{subject}" の間違いではありませんか？',
  'problem.tooLong': '"{key}" が長すぎます。上限は {subject} です。',
  'problem.needsQuotes': '"{key}" の値には引用符が必要です。"{subject}" と書いてください。',
  'problem.needsText': '"{key}" は引用符で囲んだテキストにしてください。',
  'problem.needsBoolean': '"{key}" は true または false にしてください。',
  'problem.needsList': '"{key}" は角かっこで囲んだリストにしてください。',
  'problem.needsObject': '"{key}" には波かっこで囲んだキーと値を指定してください。',
  'problem.badId': '"{key}" は英字（a-z）、数字、ハイフンで 40 文字以内にしてください（例："oak-vale"）。',
  'problem.badColor': '"{key}" には "#3fa66b" のような色を指定してください。',
  'problem.badUrl': '"{key}" には "skin.example.org" のような Web アドレスを指定してください。',
  'problem.badLayout': '"{key}" は "flat" または "injector" にしてください。',
  'problem.badMemory': '"{key}" には 512～65536 の数値を MB 単位で指定してください（例：4096）。',
  'problem.badVersion': '"{key}" には "1.21.4" や "0.16.10" のようなバージョン番号を指定してください。',
  'problem.badGameServer':
    '"{key}" には "play.example.org" や "play.example.org:25566" のようなアドレスを指定してください。',
  'problem.badLanguage': '"{key}" には "en" や "zh-CN" のような言語タグを指定してください。',
  'problem.badClientId': '"{key}" には Microsoft アプリの "Application (client) ID" を指定してください。',
  'problem.noWayToSignIn':
    '"{key}" が false で "authServers" もないと、誰もサインインできません。サーバーを追加してください。',
  'problem.artworkOutside':
    '"{key}" がこのファイルのフォルダーの外を指しています（{subject}）。画像を同じフォルダーに置き、ファイル名だけを指定してください。',
  'problem.artworkMissing': '"{key}" で指定された {subject} が見つかりません。名前と拡張子を確認してください。',
  'problem.artworkType':
    '"{key}"（{subject}）は 20 MB 以下の画像にしてください。アイコンは PNG、背景は PNG、JPEG、WebP が使えます。',
  'problem.guessedEncoding':
    'ファイルを {subject} として読み込みました。文字化けする場合は、UTF-8 で保存してください。',
  'problem.loaderNeedsVersion': '"{key}" にはゲームのバージョンが必要です。同じ階層に "version" を追加してください。',
  'problem.twoLoaders':
    '1 つのゲームに "{key}" と "{subject}" の 2 つのローダーが指定されています。片方を削除してください。',
  'problem.gameIdTaken': '"{key}"（{subject}）はすでに使われています。別のものにしてください。',
  'problem.badJvmArgs':
    '"{key}" の各項目は "-XX:+UseZGC" のような Java のオプションにしてください。-cp と -jar は使えません。',
  'problem.memoryFlag':
    'メモリはプレイヤーが選べるため、"{key}" の -Xmx は無視されます。"memoryMb" を使用してください。',
  'problem.packMissing': '"{key}" で指定された {subject} が見つかりません。名前と拡張子を確認してください。',
  'problem.needsHttps':
    '"{key}" は https:// で始めてください。暗号化されていない HTTP では、プレイヤーに届く内容が改ざんされるおそれがあります。',
  'problem.badKey':
    '"{key}" には "ashgate keygen" が出力する、ed25519: で始まる公開鍵を指定してください。秘密鍵は絶対にここに書かないでください。',
  'problem.badDate': '"{key}" には "2027-01-09" のような西暦から始まる日付を指定してください。',
  'problem.badMoment': '"{key}" は "2027-01-09T18:00+01:00" のような日時にしてください。',
  'problem.badJava': '"{key}" は 8、16、17、21、25 のいずれかにしてください。',
  'mods.title': 'Mod',
  'mods.hint': 'これらは自由に選べます。次に「プレイ」を押したときに反映されます。',
  'mods.noneOptional': '全員が同じ Mod でプレイします。任意の Mod はありません。',
  'mods.required': { other: '{count} 個の Mod は常にインストールされます' },
  'mods.lastUpdate': '前回の更新',
  'mods.reset': 'Mod の設定をリセット',
  'mods.resourcePacks': 'リソースパック',
  'mods.resourcePack': 'リソースパック',
  'mods.shader': 'シェーダー',
  'mods.search': '検索',
  'mods.list': '一覧',
  'mods.add': 'ファイルを追加…',
  'mods.remove': '{name} を削除',
  'mods.own': '自分で追加したもの',
  'mods.optional': '任意',
  'mods.ownHint':
    'Mod、リソースパック、シェーダーをこのウィンドウにドロップします。パックとシェーダーはゲーム内で選びます。',
  'mods.ownPacksHint':
    'リソースパックをこのウィンドウにドロップし、ゲーム内で選びます。このゲームに Mod は追加できません。',
  'mods.noneFound': '一致するものはありません。',
  'mods.resetQuestion': 'すべての Mod がコミュニティの設定に戻ります。今の設定はバックアップフォルダーに移ります。',
  'pack.changed': 'ゲームが更新されました',
  'pack.kept': 'Mod を更新できなかったため、現在の Mod でプレイします。',
  'pack.added': '追加：{names}',
  'pack.updated': '更新：{names}',
  'pack.removed': '削除：{names}',
  'pack.backups': 'バックアップフォルダーに移動：{names}',
  'pack.otherFiles': { other: 'ほかに {count} 個のファイルが変更されました。' },
  'pack.openBackups': 'バックアップフォルダーを開く',
  'pack.worldsBackedUp':
    'ゲームのバージョンまたは MOD が変わったため、先にワールドをバックアップフォルダーにコピーしました。',
  'date.long': '{year}年{month}月{day}日',
  'date.months': '1 2 3 4 5 6 7 8 9 10 11 12',
  'news.title': 'お知らせ',
  'news.unread': '新着',
  'news.none': '現在お知らせはありません。',
  'news.loading': 'お知らせを取得中…',
  'news.failed': 'お知らせを取得できませんでした。',
  'update.ready': 'ランチャーのバージョン {version} の準備ができました。',
  'update.install': '更新して再起動',
  'update.opened':
    '先にこのランチャーを終了してください。その後、開いたウィンドウで更新を完了し、ランチャーをもう一度起動してください。',
  'update.later': '後で',
  'advice.plainHttp': 'HTTP のサーバーなら、アドレスの前に http:// を付けてください。',
  'advice.minecraftToken':
    '別のサイト経由で登録した場合は、アカウントページの「Minecraft Token」がパスワードです。忘れたパスワードは管理者だけがリセットできます。',
  'advice.packwizRefresh': 'パックのフォルダーで "packwiz refresh" を実行してください。',
  'folder.startEmpty':
    'ゲームフォルダー {from} が見つからないため、何も移動できません。{to} ではワールドのない空のゲームになります。元のフォルダーは、戻ったあとでまた選べます。',
  'folder.startEmptyYes': '空の状態で始める',
  'folder.takeUp': '{to} にはすでにゲームがあります。これを使いますか？{from} の中身は移動も削除もされません。',
  'folder.takeUpYes': 'そのフォルダーを使う',
  'finding.missing': '{name} には {other} {needs} が必要ですが、見つかりません。',
  'finding.wrongVersion': '{name} には {other} {needs} が必要ですが、あるのは {found} です。',
  'finding.otherGame': '{name} は Minecraft {needs} 用で、{found} 用ではありません。',
  'finding.otherLoader': '{name} は別の MOD ローダー用です。',
  'finding.breaks': '{name} は {other} {found} と一緒には動きません。',
  'finding.duplicate': '{name} が 2 つあります。',
  'finding.java': '{name} には Java {needs} が必要ですが、ゲームは Java {found} で動きます。',
  'finding.notAJar': '{name} は MOD の jar ではありません。zip でないか、壊れています。',
  'page.download': '{system} 版をダウンロード',
  'page.windowsWarning':
    '「Windows によって PC が保護されました」と表示されたら、「詳細情報」、「実行」の順に選びます。',
  'page.macWarning':
    'macOS にブロックされたら、システム設定の「プライバシーとセキュリティ」で「このまま開く」を選びます。',
  'page.none': 'インストーラーはまだありません。コミュニティの運営者に問い合わせてください。',
  'page.ownLauncher': '自分のランチャーを使う場合',
  'page.pack': '{name} の MOD（.mrpack）',
  'page.drag': 'これをランチャーにドラッグして認証サーバーを追加',
  'page.server': 'ゲームサーバー：',
  'page.legal': 'Minecraft の公式製品ではありません。ゲームの購入が必要です。',
  'owner.community': '{name} はコミュニティの Mod なので、直せるのは運営者だけです。レポートを送ってください。',
  'owner.optional': '{name} は任意の Mod なので、なくても遊べます。',
  'owner.own': '{name} はあなたが追加した Mod です。',
  'size.units': '. kB MB GB',
  'bring.title': 'データを引き継ぐ',
  'bring.offer': 'このパソコンに以前のプレイデータがあります。キー設定、ワールド、リソースパックを引き継げます。',
  'bring.hint': 'コピーするだけです。元のランチャーのデータは残り、こちらのデータも上書きされません。',
  'bring.none': 'このパソコンに他のランチャーのゲームは見つかりませんでした。',
  'bring.from': '引き継ぎ元',
  'bring.settings': 'キー、マウス、サウンド、アクセシビリティ',
  'bring.worlds': 'ワールド',
  'bring.waypoints': 'ウェイポイント',
  'bring.resourcePacks': 'リソースパック',
  'bring.confirm': '引き継ぐ',
  'bring.done': '完了しました。次回のプレイから使えます。',
  'bring.kept': '同じ名前があるためコピーしなかったもの：{count}',
} satisfies Messages;

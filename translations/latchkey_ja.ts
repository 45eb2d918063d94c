<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Latchkey</source>
        <translation>Latchkey について</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>バージョン %1</translation>
    </message>
    <message>
        <source>A podcast player and feed reader that also opens the feeds you pay for.</source>
        <translation>有料のフィードも開けるポッドキャストプレーヤー兼フィードリーダーです。</translation>
    </message>
    <message>
        <source>Latchkey is free software under the GNU General Public License, version 3 or later. It comes with no warranty.</source>
        <translation>Latchkey は GNU 一般公衆ライセンス（バージョン 3 以降）に基づく自由ソフトウェアです。保証はありません。</translation>
    </message>
</context>
<context>
    <name>AccessCard</name>
    <message>
        <source>Reconnect</source>
        <translatorcomment>This whole catalogue is model-made. No native speaker has reviewed it.</translatorcomment>
        <translation>再接続</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>入会</translation>
    </message>
    <message>
        <source>Use my %1 login</source>
        <translation>%1 のログインを使う</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>管理</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>接続解除</translation>
    </message>
</context>
<context>
    <name>AccountDialog</name>
    <message>
        <source>Log in again</source>
        <translation>再ログイン</translation>
    </message>
    <message>
        <source>Add a reader account</source>
        <translation>リーダーアカウントを追加</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>What you have changed meanwhile is kept, and is sent afterwards.</source>
        <translation>この間の変更は保持され、後で送信されます。</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Miniflux または FreshRSS を通じて、ほかの端末と既読を同期します。ログインが必要なフィードはこのコンピューターだけに残ります。</translation>
    </message>
    <message>
        <source>The address at which you open it</source>
        <translation>ふだん開いているアドレス</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>Password for its API</source>
        <translation>API 用のパスワード</translation>
    </message>
</context>
<context>
    <name>AccountSettings</name>
    <message>
        <source>Reader account</source>
        <translation>リーダーアカウント</translation>
    </message>
    <message>
        <source>Syncing as %1.</source>
        <translation>%1 として同期しています。</translation>
    </message>
    <message>
        <source>Read in step with your other devices through Miniflux or FreshRSS. Feeds with a login stay on this machine.</source>
        <translation>Miniflux または FreshRSS を通じて、ほかの端末と既読を同期します。ログインが必要なフィードはこのコンピューターだけに残ります。</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>再ログイン…</translation>
    </message>
    <message>
        <source>Add an account…</source>
        <translation>アカウントを追加…</translation>
    </message>
    <message>
        <source>Remove the account…</source>
        <translation>アカウントを削除…</translation>
    </message>
</context>
<context>
    <name>AddFeedDialog</name>
    <message>
        <source>Add a feed</source>
        <translation>フィードを追加</translation>
    </message>
    <message>
        <source>Address of %1</source>
        <translation>%1 のアドレス</translation>
    </message>
    <message>
        <source>Connect to %1</source>
        <translation>%1 に接続</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>購読</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Address of a feed or a website</source>
        <translation>フィードまたはウェブサイトのアドレス</translation>
    </message>
    <message>
        <source>Your personal feed address</source>
        <translation>個人用フィードアドレス</translation>
    </message>
    <message>
        <source>This address is private</source>
        <translation>このアドレスは非公開</translation>
    </message>
    <message>
        <source>A personal address works like a password, so it goes into the keychain.</source>
        <translation>個人用アドレスはパスワードと同じ働きをするため、キーチェーンに保存されます。</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>パスワード</translation>
    </message>
    <message>
        <source>Send it unencrypted anyway, for this feed</source>
        <translation>このフィードでは暗号化せずに送信する</translation>
    </message>
    <message>
        <source>Trust this certificate, for this feed</source>
        <translation>このフィードに限りこの証明書を信頼する</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>アカウント %1 に含める</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>ログインが必要なフィードはこのコンピューターだけに残ります。</translation>
    </message>
</context>
<context>
    <name>AdoptDialog</name>
    <message>
        <source>Your login opens more shows</source>
        <translation>このログインでほかの番組も開けます</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>後で</translation>
    </message>
    <message>
        <source>%1 shares its membership with these shows. Tick those that you want to follow as a member.</source>
        <translation>%1 のメンバーシップはこれらの番組と共通です。メンバーとしてフォローする番組を選んでください。</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>接続済み</translation>
    </message>
</context>
<context>
    <name>ArticleMenu</name>
    <message>
        <source>Open the link</source>
        <translation>リンクを開く</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>画像を拡大</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>本文内を検索</translation>
    </message>
</context>
<context>
    <name>BookmarkCard</name>
    <message>
        <source>Play from %1</source>
        <translation>%1 から再生</translation>
    </message>
    <message>
        <source>Change the note</source>
        <translation>メモを変更</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>ブックマークを外す</translation>
    </message>
</context>
<context>
    <name>BookmarksPage</name>
    <message>
        <source>Bookmarks</source>
        <translation>ブックマーク</translation>
    </message>
    <message>
        <source>Search the bookmarks</source>
        <translation>ブックマークを検索</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>ブックマークはありません</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Press Ctrl+B while listening to mark a moment.</source>
        <translation>再生中に Ctrl+B を押すと、その位置を記録できます。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
</context>
<context>
    <name>BroadcastCard</name>
    <message>
        <source>Tune in</source>
        <translation>視聴する</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
</context>
<context>
    <name>BulkBar</name>
    <message numerus="yes">
        <source>%Ln item(s) selected</source>
        <translation>
            <numerusform>%Ln 件を選択中</numerusform>
        </translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Mark as unread</source>
        <translation>未読にする</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>既読にする</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>スターを外す</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>スターを付ける</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>キューから削除</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>キューに追加</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>ダウンロードを削除</translation>
    </message>
</context>
<context>
    <name>CheckoutDialog</name>
    <message>
        <source>Join %1</source>
        <translation>%1 に入会</translation>
    </message>
    <message>
        <source>Pay in the browser</source>
        <translation>ブラウザーで支払う</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>待機をやめる</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Buy it as a gift</source>
        <translation>ギフトとして購入</translation>
    </message>
    <message>
        <source>Only the person whom you name can redeem it.</source>
        <translation>指定した人だけが利用できます。</translation>
    </message>
    <message>
        <source>The recipient&apos;s email address</source>
        <translation>受取人のメールアドレス</translation>
    </message>
    <message>
        <source>A message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Waiting for the publisher to confirm your payment.</source>
        <translation>配信元による支払いの確認を待っています。</translation>
    </message>
</context>
<context>
    <name>ChooseImportDialog</name>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Libraries, memberships and feed lists (%1)</source>
        <translation>ライブラリ、メンバーシップ、フィード一覧 (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>すべてのファイル (%1)</translation>
    </message>
</context>
<context>
    <name>ComposeDialog</name>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>投稿する</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Content warning, if it needs one</source>
        <translation>内容の警告（必要な場合）</translation>
    </message>
    <message>
        <source>Text of the post</source>
        <translation>投稿の本文</translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) too long</source>
        <translation>
            <numerusform>%Ln 文字超過</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln character(s) left</source>
        <translation>
            <numerusform>残り %Ln 文字</numerusform>
        </translation>
    </message>
    <message>
        <source>Discard the draft</source>
        <translation>下書きを破棄</translation>
    </message>
    <message>
        <source>Who sees it</source>
        <translation>公開範囲</translation>
    </message>
    <message>
        <source>As usual</source>
        <translation>いつもどおり</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>全員</translation>
    </message>
    <message>
        <source>Everyone, unlisted</source>
        <translation>全員（未収載）</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>フォロワーのみ</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>メンションした相手のみ</translation>
    </message>
</context>
<context>
    <name>ConfirmLoginDialog</name>
    <message>
        <source>Connect to %1?</source>
        <translation>%1 に接続しますか？</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>The page at %1 has sent a login for the feed on %2.</source>
        <translation>%1 のページから、%2 のフィード用のログインが届きました。</translation>
    </message>
    <message>
        <source>While you are connected, the publisher can tell that it is you who fetches this feed and its episodes. You can disconnect at any time.</source>
        <translation>接続中は、このフィードとエピソードを取得しているのがあなただと配信元にわかります。接続はいつでも解除できます。</translation>
    </message>
</context>
<context>
    <name>ConsentTicks</name>
    <message>
        <source>Let %1 have this login</source>
        <translation>このログインを %1 に渡す</translation>
    </message>
    <message>
        <source>Tell the publisher my fediverse account</source>
        <translation>配信元にフェディバースのアカウントを伝える</translation>
    </message>
</context>
<context>
    <name>CoverGrid</name>
    <message>
        <source>Shows</source>
        <translation>番組</translation>
    </message>
</context>
<context>
    <name>CueView</name>
    <message>
        <source>Search the transcript</source>
        <translation>文字起こしを検索</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>文字起こし</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>チャプター</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Open the chapter&apos;s link</source>
        <translation>チャプターのリンクを開く</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>%1 を再生</translation>
    </message>
</context>
<context>
    <name>DirectoryDialog</name>
    <message>
        <source>Find a podcast</source>
        <translation>ポッドキャストを探す</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>購読</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Name of a show</source>
        <translation>番組名</translation>
    </message>
    <message>
        <source>What you search for is sent to %1.</source>
        <translation>検索語は %1 に送信されます。</translation>
    </message>
    <message>
        <source>Popular in %1</source>
        <translation>%1 で人気</translation>
    </message>
    <message>
        <source>All genres</source>
        <translation>すべてのジャンル</translation>
    </message>
    <message>
        <source>Arts</source>
        <translation>アート</translation>
    </message>
    <message>
        <source>Business</source>
        <translation>ビジネス</translation>
    </message>
    <message>
        <source>Comedy</source>
        <translation>コメディ</translation>
    </message>
    <message>
        <source>Education</source>
        <translation>教育</translation>
    </message>
    <message>
        <source>Fiction</source>
        <translation>フィクション</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健康</translation>
    </message>
    <message>
        <source>History</source>
        <comment>genre</comment>
        <translation>歴史</translation>
    </message>
    <message>
        <source>Children and family</source>
        <translation>キッズとファミリー</translation>
    </message>
    <message>
        <source>Leisure</source>
        <translation>レジャー</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>音楽</translation>
    </message>
    <message>
        <source>News</source>
        <translation>ニュース</translation>
    </message>
    <message>
        <source>Religion</source>
        <translation>宗教</translation>
    </message>
    <message>
        <source>Science</source>
        <translation>科学</translation>
    </message>
    <message>
        <source>Society and culture</source>
        <translation>社会と文化</translation>
    </message>
    <message>
        <source>Sport</source>
        <translation>スポーツ</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>テクノロジー</translation>
    </message>
    <message>
        <source>True crime</source>
        <translation>犯罪ドキュメンタリー</translation>
    </message>
    <message>
        <source>TV and film</source>
        <translation>テレビと映画</translation>
    </message>
</context>
<context>
    <name>DownloadSettings</name>
    <message>
        <source>Downloads</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>Downloads at a time</source>
        <translation>同時ダウンロード数</translation>
    </message>
    <message>
        <source>Disk space</source>
        <translation>ディスク容量</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>無制限</translation>
    </message>
    <message>
        <source>%L1 GB</source>
        <translation>%L1 GB</translation>
    </message>
    <message>
        <source>At the limit, played episodes are deleted, oldest first. Starred and queued ones always stay. Automatic downloads are set for each show, in its settings.</source>
        <translation>上限に達すると、再生済みのエピソードを古い順に削除します。スター付きとキュー内のものは常に残ります。自動ダウンロードは番組ごとの設定で指定します。</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>フォルダー: %1</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>フォルダーを選択…</translation>
    </message>
    <message>
        <source>Use the usual folder</source>
        <translation>既定のフォルダーを使う</translation>
    </message>
    <message>
        <source>Folder for downloads</source>
        <translation>ダウンロード先のフォルダー</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Everything, for another Latchkey</source>
        <translation>すべて（別の Latchkey 用）</translation>
    </message>
    <message>
        <source>Subscriptions, progress, settings and every login, in one encrypted file.</source>
        <translation>購読、再生位置、設定、すべてのログインを 1 つの暗号化ファイルに保存します。</translation>
    </message>
    <message>
        <source>Subscriptions, for any app</source>
        <translation>購読（あらゆるアプリ用）</translation>
    </message>
    <message>
        <source>An OPML list of public addresses.</source>
        <translation>公開アドレスの OPML リストです。</translation>
    </message>
    <message>
        <source>Memberships, for another Open Membership app</source>
        <translation>メンバーシップ（別の Open Membership アプリ用）</translation>
    </message>
    <message>
        <source>Include personal addresses</source>
        <translation>個人用アドレスを含める</translation>
    </message>
    <message>
        <source>Sign the file</source>
        <translation>ファイルに署名する</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>暗号化</translation>
    </message>
    <message>
        <source>age (recommended)</source>
        <translation>age（推奨）</translation>
    </message>
    <message>
        <source>JWE</source>
        <translation>JWE</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>FediverseDialog</name>
    <message>
        <source>What your timeline shows</source>
        <translation>タイムラインに表示するもの</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Your account</source>
        <translation>あなたのアカウント</translation>
    </message>
    <message>
        <source>Your server or handle</source>
        <translation>サーバーまたはハンドル</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>ログアウト</translation>
    </message>
    <message>
        <source>Publishers, without an account</source>
        <translation>配信元（アカウント不要）</translation>
    </message>
    <message>
        <source>Stop following %1</source>
        <translation>%1 のフォローを解除</translation>
    </message>
    <message>
        <source>A handle or an address</source>
        <translation>ハンドルまたはアドレス</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>フォロー</translation>
    </message>
</context>
<context>
    <name>FeedHeader</name>
    <message>
        <source>Review devices</source>
        <translation>デバイスを確認</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>See the certificate…</source>
        <translation>証明書を見る…</translation>
    </message>
</context>
<context>
    <name>FeedMenu</name>
    <message>
        <source>Rename the folder…</source>
        <translation>フォルダー名を変更…</translation>
    </message>
    <message>
        <source>Remove the folder</source>
        <translation>フォルダーを削除</translation>
    </message>
    <message>
        <source>Feed settings…</source>
        <translation>フィードの設定…</translation>
    </message>
    <message>
        <source>Open the website</source>
        <translation>ウェブサイトを開く</translation>
    </message>
    <message>
        <source>Connect other shows…</source>
        <translation>ほかの番組を接続…</translation>
    </message>
    <message>
        <source>Plans, gifts and licence…</source>
        <translation>プラン、ギフト、ライセンス…</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>購読を解除</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>ウェブサイトにログイン…</translation>
    </message>
    <message>
        <source>Stop trusting its certificate</source>
        <translation>証明書の信頼をやめる</translation>
    </message>
    <message>
        <source>About this feed</source>
        <translation>このフィードについて</translation>
    </message>
</context>
<context>
    <name>FeedSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>%1 の設定</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>As the publisher has it</source>
        <translation>配信元の名前を使う</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Such as News/Local</source>
        <translation>例: ニュース/地域</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>フォルダーを選択…</translation>
    </message>
    <message>
        <source>Change the address…</source>
        <translation>アドレスを変更…</translation>
    </message>
    <message>
        <source>The login is bound to this address. Disconnect to change it.</source>
        <translation>ログインはこのアドレスに結び付いています。変更するには接続を解除してください。</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>新着を通知する</translation>
    </message>
    <message>
        <source>Add a keyword rule</source>
        <translation>キーワードルールを追加</translation>
    </message>
    <message>
        <source>Fetch the full text of articles</source>
        <translation>記事の全文を取得する</translation>
    </message>
    <message>
        <source>Change its address on the server.</source>
        <translation>アドレスはサーバー側で変更してください。</translation>
    </message>
    <message>
        <source>In the account %1</source>
        <translation>アカウント %1 に含める</translation>
    </message>
    <message>
        <source>A feed with a login stays on this machine.</source>
        <translation>ログインが必要なフィードはこのコンピューターだけに残ります。</translation>
    </message>
</context>
<context>
    <name>FindBar</name>
    <message>
        <source>Find in the text</source>
        <translation>本文内を検索</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>前の一致</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>次の一致</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>FolderSyncSettings</name>
    <message>
        <source>Sync between computers</source>
        <translation>コンピューター間で同期</translation>
    </message>
    <message>
        <source>Choose a folder that Syncthing, Nextcloud or Dropbox mirrors, and give each computer the same passphrase. Subscriptions, their settings, marks, positions and the queue go through it, encrypted.</source>
        <translation>Syncthing、Nextcloud、Dropbox が同期するフォルダーを選び、各コンピューターで同じパスフレーズを入力してください。購読、その設定、マーク、再生位置、キューが暗号化されてやり取りされます。</translation>
    </message>
    <message>
        <source>Folder: %1</source>
        <translation>フォルダー: %1</translation>
    </message>
    <message>
        <source>Several random words make a good one. You are asked for it only this once, and it cannot be recovered.</source>
        <translation>ランダムな単語をいくつか並べるのがおすすめです。入力は今回だけで、復元はできません。</translation>
    </message>
    <message>
        <source>Also sync logins</source>
        <translation>ログインも同期する</translation>
    </message>
    <message>
        <source>Personal addresses, passwords and PodPass tokens, between the computers that have this on. A membership that is bound to a device has to be connected on each.</source>
        <translation>個人用アドレス、パスワード、PodPass トークンを、この設定がオンのコンピューター間で同期します。デバイスに結び付いたメンバーシップは、それぞれで接続する必要があります。</translation>
    </message>
    <message>
        <source>Start syncing</source>
        <translation>同期を開始</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>フォルダーを選択…</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>同期を停止</translation>
    </message>
    <message>
        <source>Folder for sync</source>
        <translation>同期用のフォルダー</translation>
    </message>
</context>
<context>
    <name>GalleryDialog</name>
    <message>
        <source>Previous picture</source>
        <translation>前の画像</translation>
    </message>
    <message>
        <source>Next picture</source>
        <translation>次の画像</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>画像を読み込めませんでした。</translation>
    </message>
</context>
<context>
    <name>GateCard</name>
    <message>
        <source>Unlocking…</source>
        <translation>ロックを解除中…</translation>
    </message>
    <message>
        <source>The full text could not be fetched.</source>
        <translation>全文を取得できませんでした。</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>入会</translation>
    </message>
    <message>
        <source>See plans</source>
        <translation>プランを見る</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>The file&apos;s passphrase</source>
        <translation>ファイルのパスフレーズ</translation>
    </message>
</context>
<context>
    <name>ImportRow</name>
    <message>
        <source>You already have a login for this. Tick to replace it.</source>
        <translation>すでにログインがあります。置き換えるにはチェックしてください。</translation>
    </message>
    <message>
        <source>Keep the key</source>
        <translation>鍵を引き継ぐ</translation>
    </message>
    <message>
        <source>Choose this if the old machine is being retired. This one takes over its key and its place.</source>
        <translation>古いマシンを使わなくなる場合に選びます。このマシンが鍵と枠を引き継ぎます。</translation>
    </message>
    <message>
        <source>Rotate to a new key</source>
        <translation>新しい鍵に切り替える</translation>
    </message>
    <message>
        <source>This machine gets a key of its own. The old machine loses its place, and counts as another device if it logs in again.</source>
        <translation>このマシン専用の鍵を作ります。古いマシンは枠を失い、再ログインすると別のデバイスとして数えられます。</translation>
    </message>
</context>
<context>
    <name>ItemHeader</name>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>キューから削除</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>キューに追加</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>次に再生</translation>
    </message>
    <message>
        <source>Resume download</source>
        <translation>ダウンロードを再開</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>Cancel download</source>
        <translation>ダウンロードを中止</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>ダウンロードを削除</translation>
    </message>
</context>
<context>
    <name>ItemList</name>
    <message>
        <source>Items</source>
        <translation>項目</translation>
    </message>
</context>
<context>
    <name>ItemMenu</name>
    <message>
        <source>Mark as unread</source>
        <translation>未読にする</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>既読にする</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>スターを外す</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>スターを付ける</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>キューから削除</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>キューに追加</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>Pause download</source>
        <translation>ダウンロードを一時停止</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>ダウンロードを削除</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Share as a post…</source>
        <translation>投稿で共有…</translation>
    </message>
</context>
<context>
    <name>ItemPage</name>
    <message>
        <source>Mark as unread</source>
        <translation>未読にする</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>既読にする</translation>
    </message>
    <message>
        <source>Remove the star</source>
        <translation>スターを外す</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>スターを付ける</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>ノート</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>チャプター</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>文字起こし</translation>
    </message>
    <message>
        <source>Show the feed&apos;s text</source>
        <translation>フィードの本文を表示</translation>
    </message>
    <message>
        <source>Show the full text</source>
        <translation>全文を表示</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>投稿で共有</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Unread. %1</source>
        <translation>未読。%1</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Play from %1</source>
        <translation>%1 から再生</translation>
    </message>
</context>
<context>
    <name>KeychainDialog</name>
    <message>
        <source>Unlock your logins</source>
        <translation>ログインのロックを解除</translation>
    </message>
    <message>
        <source>Keep logins in a vault file</source>
        <translation>ログインを保管庫ファイルに保存</translation>
    </message>
    <message>
        <source>The login cannot be stored</source>
        <translation>ログインを保存できません</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>ロック解除</translation>
    </message>
    <message>
        <source>Make the vault</source>
        <translation>保管庫を作成</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>The vault is an encrypted file beside your library. Latchkey asks for its passphrase at each start.</source>
        <translation>保管庫はライブラリの隣に置かれる暗号化ファイルです。起動のたびにパスフレーズを尋ねます。</translation>
    </message>
    <message>
        <source>The vault&apos;s passphrase</source>
        <translation>保管庫のパスフレーズ</translation>
    </message>
    <message>
        <source>They last, under a passphrase of your choice.</source>
        <translation>任意のパスフレーズで保護して保存します。</translation>
    </message>
    <message>
        <source>Use until Latchkey closes</source>
        <translation>終了するまで使う</translation>
    </message>
    <message>
        <source>The subscription stays, and asks you to connect again next time.</source>
        <translation>購読は残り、次回あらためて接続を求められます。</translation>
    </message>
</context>
<context>
    <name>LatestShows</name>
    <message>
        <source>Latest shows</source>
        <translation>最近の番組</translation>
    </message>
</context>
<context>
    <name>ListBar</name>
    <message>
        <source>Forget this search</source>
        <translation>この検索を削除</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>この検索を保存</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>絞り込みと並び順</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>すべて既読にする</translation>
    </message>
    <message>
        <source>Refresh this feed</source>
        <translation>このフィードを更新</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
</context>
<context>
    <name>ListMenu</name>
    <message>
        <source>Oldest first</source>
        <translation>古い順</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>シーズン %1</translation>
    </message>
</context>
<context>
    <name>ListNotices</name>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Pause all</source>
        <translation>すべて一時停止</translation>
    </message>
    <message>
        <source>Resume all</source>
        <translation>すべて再開</translation>
    </message>
    <message>
        <source>Downloads wait, because the limit on disk space is reached. Remove some, or raise it in the settings.</source>
        <translation>ディスク容量の上限に達したため、ダウンロードは待機中です。いくつか削除するか、設定で上限を上げてください。</translation>
    </message>
</context>
<context>
    <name>LoginBrowser</name>
    <message>
        <source>Close pop-up</source>
        <translation>ポップアップを閉じる</translation>
    </message>
    <message>
        <source>Paste a login link from an e-mail</source>
        <translation>メールのログインリンクを貼り付け</translation>
    </message>
    <message>
        <source>Open the link</source>
        <translation>リンクを開く</translation>
    </message>
</context>
<context>
    <name>LoginProblem</name>
    <message>
        <source>Review devices</source>
        <translation>デバイスを確認</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>%1 – Latchkey</source>
        <translation>%1 – Latchkey</translation>
    </message>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Find a podcast…</source>
        <translation>ポッドキャストを探す…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Recent errors</source>
        <translation>最近のエラー</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>About Latchkey</source>
        <translation>Latchkey について</translation>
    </message>
    <message>
        <source>Stale feeds…</source>
        <translation>休止中のフィード…</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>ブックマーク</translation>
    </message>
</context>
<context>
    <name>MemberDialog</name>
    <message>
        <source>Connect to %1</source>
        <translation>%1 に接続</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Waiting for the browser. Open it again</source>
        <translation>ブラウザーを待っています。もう一度開く</translation>
    </message>
    <message>
        <source>Log in with your browser</source>
        <translation>ブラウザーでログイン</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>パスワード</translation>
    </message>
    <message>
        <source>Use a credential file…</source>
        <translation>資格情報ファイルを使う…</translation>
    </message>
    <message>
        <source>Or, if you have one:</source>
        <translation>お持ちの場合:</translation>
    </message>
    <message>
        <source>Personal feed address or token</source>
        <translation>個人用フィードアドレスまたはトークン</translation>
    </message>
    <message>
        <source>Gift code</source>
        <translation>ギフトコード</translation>
    </message>
    <message>
        <source>Choose a credential</source>
        <translation>資格情報を選択</translation>
    </message>
</context>
<context>
    <name>MembershipCard</name>
    <message>
        <source>Reconnect</source>
        <translation>再接続</translation>
    </message>
    <message>
        <source>Open the feed</source>
        <translation>フィードを開く</translation>
    </message>
    <message>
        <source>Manage</source>
        <translation>管理</translation>
    </message>
    <message>
        <source>Review devices</source>
        <translation>デバイスを確認</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>鍵を更新</translation>
    </message>
    <message>
        <source>Stop telling my account</source>
        <translation>アカウントを伝えるのをやめる</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>接続解除</translation>
    </message>
</context>
<context>
    <name>MembershipsPage</name>
    <message>
        <source>Memberships</source>
        <translation>メンバーシップ</translation>
    </message>
    <message>
        <source>No memberships yet</source>
        <translation>メンバーシップはまだありません</translation>
    </message>
    <message>
        <source>Connect to a show that has members, and its login appears here.</source>
        <translation>メンバー制の番組に接続すると、そのログインがここに表示されます。</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>もう一度確認</translation>
    </message>
    <message>
        <source>Check now</source>
        <translation>今すぐ確認</translation>
    </message>
    <message>
        <source>Copy the code</source>
        <translation>コードをコピー</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
</context>
<context>
    <name>NewPassphrase</name>
    <message>
        <source>Passphrase</source>
        <translation>パスフレーズ</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>もう一度入力</translation>
    </message>
    <message>
        <source>The two differ.</source>
        <translation>一致しません。</translation>
    </message>
    <message>
        <source>Several random words make a good one. It is not stored, and cannot be recovered.</source>
        <translation>無作為な単語をいくつか並べるのがおすすめです。保存されず、復元もできません。</translation>
    </message>
</context>
<context>
    <name>Notes</name>
    <message>
        <source>Load the pictures</source>
        <translation>画像を読み込む</translation>
    </message>
    <message>
        <source>Log in to the website…</source>
        <translation>ウェブサイトにログイン…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>本文</translation>
    </message>
    <message>
        <source>Show the comments</source>
        <translation>コメントを表示</translation>
    </message>
</context>
<context>
    <name>NowPlaying</name>
    <message>
        <source>Now playing</source>
        <translation>再生中</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The picture is in a format that cannot be shown, so there is sound only.</source>
        <translation>映像は表示できない形式のため、音声のみを再生します。</translation>
    </message>
    <message>
        <source>Show the episode %1</source>
        <translation>エピソード %1 を表示</translation>
    </message>
    <message>
        <source>The sound of this video cannot be played.</source>
        <translation>この動画の音声は再生できません。</translation>
    </message>
</context>
<context>
    <name>OutputMenu</name>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
</context>
<context>
    <name>PageDialog</name>
    <message>
        <source>The page cannot be shown</source>
        <translation>ページを表示できません</translation>
    </message>
    <message>
        <source>Logging in needs Qt WebEngine, which could not be loaded. Press Escape to go back.</source>
        <translation>ログインには Qt WebEngine が必要ですが、読み込めませんでした。Esc キーで戻ります。</translation>
    </message>
</context>
<context>
    <name>PaneBar</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
</context>
<context>
    <name>PictureDialog</name>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>The picture could not be loaded.</source>
        <translation>画像を読み込めませんでした。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>PlacesMenu</name>
    <message>
        <source>Bookmarks</source>
        <translation>ブックマーク</translation>
    </message>
</context>
<context>
    <name>PlayerBar</name>
    <message>
        <source>Position</source>
        <translation>再生位置</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Playing %1</source>
        <translation>%1 を再生中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Now playing: %1</source>
        <translation>再生中: %1</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
    <message>
        <source>Sound output</source>
        <translation>音声の出力先</translation>
    </message>
</context>
<context>
    <name>PlayingSettings</name>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>巻き戻し</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>早送り</translation>
    </message>
    <message>
        <source>Rewind a little after a long pause</source>
        <translation>長い一時停止の後は少し巻き戻す</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>無音をスキップ</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>音量を均一化</translation>
    </message>
    <message>
        <source>Keep a history and statistics</source>
        <translation>履歴と統計を記録する</translation>
    </message>
    <message>
        <source>Best quality of streamed video</source>
        <translation>ストリーミング動画の最高画質</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>Draw video with OpenGL, from the next start</source>
        <translation>動画を OpenGL で描画 (次回の起動から)</translation>
    </message>
    <message>
        <source>With a graphics card</source>
        <translation>グラフィックカードがある場合</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>常に</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>しない</translation>
    </message>
</context>
<context>
    <name>PlayingTabs</name>
    <message>
        <source>Chapters</source>
        <translation>チャプター</translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation>文字起こし</translation>
    </message>
    <message>
        <source>Up next</source>
        <translation>次に再生</translation>
    </message>
    <message>
        <source>Nothing comes next</source>
        <translation>次に再生するものはありません</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>追加したエピソードは順番に再生されます。</translation>
    </message>
</context>
<context>
    <name>PodPassBrowser</name>
    <message>
        <source>Manage your membership of %1</source>
        <translation>%1 のメンバーシップを管理</translation>
    </message>
    <message>
        <source>Log in to %1</source>
        <translation>%1 にログイン</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>PostActions</name>
    <message>
        <source>Undo the boost</source>
        <translation>ブーストを取り消す</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>ブースト</translation>
    </message>
    <message>
        <source>Undo the favourite</source>
        <translation>お気に入りを取り消す</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>お気に入り</translation>
    </message>
    <message>
        <source>Remove the bookmark</source>
        <translation>ブックマークを外す</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>ブックマーク</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>返信</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message numerus="yes">
        <source>%Ln reply(s)</source>
        <translation>
            <numerusform>返信 %Ln 件</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PostBody</name>
    <message>
        <source>Show sensitive pictures</source>
        <translation>閲覧注意の画像を表示</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Open the attachment</source>
        <translation>添付ファイルを開く</translation>
    </message>
</context>
<context>
    <name>PostGate</name>
    <message>
        <source>Review devices</source>
        <translation>デバイスを確認</translation>
    </message>
    <message>
        <source>Opened with your membership</source>
        <translation>メンバーシップで表示中</translation>
    </message>
    <message>
        <source>A preview of a post for members</source>
        <translation>メンバー向け投稿のプレビュー</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Subscribe</source>
        <translation>購読</translation>
    </message>
    <message>
        <source>Try with my account…</source>
        <translation>自分のアカウントで試す…</translation>
    </message>
</context>
<context>
    <name>PostItem</name>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Remove from queue</source>
        <translation>キューから削除</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>キューに追加</translation>
    </message>
    <message>
        <source>Read here</source>
        <translation>ここで読む</translation>
    </message>
</context>
<context>
    <name>PostList</name>
    <message>
        <source>Posts</source>
        <translation>投稿</translation>
    </message>
</context>
<context>
    <name>PostMenu</name>
    <message>
        <source>Show the conversation</source>
        <translation>会話を表示</translation>
    </message>
    <message>
        <source>Show the profile</source>
        <translation>プロフィールを表示</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Open with my membership</source>
        <translation>メンバーシップで開く</translation>
    </message>
    <message>
        <source>Check for membership</source>
        <translation>メンバーシップを確認</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>削除…</translation>
    </message>
</context>
<context>
    <name>PostPoll</name>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>投票</translation>
    </message>
</context>
<context>
    <name>PostQuote</name>
    <message>
        <source>Quote of %1</source>
        <translation>%1 の引用</translation>
    </message>
</context>
<context>
    <name>PostRow</name>
    <message>
        <source>Boosted by %1</source>
        <translation>%1 がブースト</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>接続解除</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隠す</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
</context>
<context>
    <name>ProblemsPage</name>
    <message>
        <source>Recent errors</source>
        <translation>最近のエラー</translation>
    </message>
    <message>
        <source>No errors</source>
        <translation>エラーはありません</translation>
    </message>
    <message>
        <source>Failed refreshes, downloads and playback are listed here.</source>
        <translation>更新、ダウンロード、再生の失敗がここに表示されます。</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>一覧を消去</translation>
    </message>
    <message>
        <source>Show the feed</source>
        <translation>フィードを表示</translation>
    </message>
</context>
<context>
    <name>ProfileHeader</name>
    <message>
        <source>Unfollow</source>
        <translation>フォロー解除</translation>
    </message>
    <message>
        <source>Withdraw the request</source>
        <translation>リクエストを取り消す</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>フォロー</translation>
    </message>
    <message>
        <source>Unmute</source>
        <translation>ミュート解除</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>ミュート</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>ブロック解除</translation>
    </message>
    <message>
        <source>Block…</source>
        <translation>ブロック…</translation>
    </message>
</context>
<context>
    <name>RemoveAccountDialog</name>
    <message>
        <source>Remove the account %1?</source>
        <translation>アカウント %1 を削除しますか？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Its password is deleted from the keychain. Nothing changes on the server.</source>
        <translation>パスワードはキーチェーンから削除されます。サーバー側は何も変わりません。</translation>
    </message>
    <message>
        <source>Keep its feeds as local ones</source>
        <translation>フィードをローカルに残す</translation>
    </message>
</context>
<context>
    <name>RuleRow</name>
    <message>
        <source>If a new item</source>
        <translation>新しい項目が</translation>
    </message>
    <message>
        <source>has the words</source>
        <translation>次の語を含む</translation>
    </message>
    <message>
        <source>lacks the words</source>
        <translation>次の語を含まない</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>語句</translation>
    </message>
    <message>
        <source>Remove the rule</source>
        <translation>ルールを削除</translation>
    </message>
    <message>
        <source>Then</source>
        <translation>そのとき</translation>
    </message>
    <message>
        <source>Mark as read</source>
        <translation>既読にする</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>スターを付ける</translation>
    </message>
    <message>
        <source>Add to queue</source>
        <translation>キューに追加</translation>
    </message>
</context>
<context>
    <name>SearchField</name>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外観</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Size of articles&apos; text</source>
        <translation>記事の文字サイズ</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Load pictures in articles</source>
        <translation>記事の画像を読み込む</translation>
    </message>
    <message>
        <source>Show an icon in the tray</source>
        <translation>トレイにアイコンを表示</translation>
    </message>
    <message>
        <source>Closing the window then leaves Latchkey running.</source>
        <translation>ウィンドウを閉じても Latchkey は動作し続けます。</translation>
    </message>
    <message>
        <source>This desktop has no tray at the moment.</source>
        <translation>このデスクトップには現在トレイがありません。</translation>
    </message>
    <message>
        <source>Refreshing</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Look for new items</source>
        <translation>新着を確認</translation>
    </message>
    <message>
        <source>Only when I ask</source>
        <translation>手動のみ</translation>
    </message>
    <message numerus="yes">
        <source>Every %n minute(s)</source>
        <translation>
            <numerusform>%n 分ごと</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Every %n hour(s)</source>
        <translation>
            <numerusform>%n 時間ごと</numerusform>
        </translation>
    </message>
    <message>
        <source>On a metered connection this happens a quarter as often, and automatic downloads wait.</source>
        <translation>従量制の接続では頻度が 4 分の 1 になり、自動ダウンロードは待機します。</translation>
    </message>
    <message>
        <source>Notify me of new items</source>
        <translation>新着を通知する</translation>
    </message>
    <message>
        <source>Podcast directory</source>
        <translation>ポッドキャストディレクトリ</translation>
    </message>
    <message>
        <source>The address of a service that answers as Apple&apos;s does. Leave it empty for Apple&apos;s.</source>
        <translation>Apple と同じ形式で応答するサービスのアドレスです。空欄なら Apple を使います。</translation>
    </message>
    <message>
        <source>Typeface of articles</source>
        <translation>記事の書体</translation>
    </message>
    <message>
        <source>Sans serif</source>
        <translation>ゴシック体</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>明朝体</translation>
    </message>
    <message>
        <source>Mark articles as read when they scroll out of the list</source>
        <translation>リストの外へスクロールした記事を既読にする</translation>
    </message>
    <message>
        <source>Thumbnails and sites&apos; icons too. Whoever hosts a picture learns that it was fetched.</source>
        <translation>サムネイルとサイトのアイコンも対象です。画像の配信元には、取得したことが伝わります。</translation>
    </message>
    <message>
        <source>Keep read articles</source>
        <translation>既読の記事を残す期間</translation>
    </message>
    <message>
        <source>Forever</source>
        <translation>無期限</translation>
    </message>
    <message numerus="yes">
        <source>For %n day(s)</source>
        <translation>
            <numerusform>%n 日間</numerusform>
        </translation>
    </message>
    <message>
        <source>Counted from when they were published. Starred articles and all episodes stay.</source>
        <translation>公開日から数えます。スター付きの記事とすべてのエピソードは残ります。</translation>
    </message>
    <message>
        <source>Lists in the sidebar</source>
        <translation>サイドバーのリスト</translation>
    </message>
    <message>
        <source>Country, if not the desktop&apos;s: two letters, such as DE</source>
        <translation>デスクトップと異なる場合の国 (JP などの 2 文字)</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>Next item</source>
        <translation>次の項目</translation>
    </message>
    <message>
        <source>Previous item</source>
        <translation>前の項目</translation>
    </message>
    <message>
        <source>Read on, then go to the next unread item</source>
        <translation>読み進めて、次の未読へ</translation>
    </message>
    <message>
        <source>Extend the selection</source>
        <translation>選択範囲を広げる</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Next feed</source>
        <translation>次のフィード</translation>
    </message>
    <message>
        <source>Previous feed</source>
        <translation>前のフィード</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Mark as read or unread</source>
        <translation>既読・未読を切り替え</translation>
    </message>
    <message>
        <source>Mark all as read</source>
        <translation>すべて既読にする</translation>
    </message>
    <message>
        <source>Star, or remove the star</source>
        <translation>スターを切り替え</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>ブラウザーで開く</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>再生・一時停止</translation>
    </message>
    <message>
        <source>Play the selected episode</source>
        <translation>選択したエピソードを再生</translation>
    </message>
    <message>
        <source>Skip back</source>
        <translation>巻き戻し</translation>
    </message>
    <message>
        <source>Skip forward</source>
        <translation>早送り</translation>
    </message>
    <message>
        <source>Previous chapter</source>
        <translation>前のチャプター</translation>
    </message>
    <message>
        <source>Next chapter</source>
        <translation>次のチャプター</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>遅く</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>速く</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>音量を下げる</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>音量を上げる</translation>
    </message>
    <message>
        <source>Notes, chapters or transcript</source>
        <translation>ノート・チャプター・文字起こし</translation>
    </message>
    <message>
        <source>Download, or pause the download</source>
        <translation>ダウンロード・一時停止</translation>
    </message>
    <message>
        <source>Remove download</source>
        <translation>ダウンロードを削除</translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>キューの次へ</translation>
    </message>
    <message>
        <source>Add to the queue, or take out</source>
        <translation>キューに追加・削除</translation>
    </message>
    <message>
        <source>Play next</source>
        <translation>次に再生</translation>
    </message>
    <message>
        <source>Move up in the queue</source>
        <translation>キュー内で上へ</translation>
    </message>
    <message>
        <source>Move down in the queue</source>
        <translation>キュー内で下へ</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>フィードを追加</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>ポッドキャストを探す</translation>
    </message>
    <message>
        <source>This feed&apos;s settings</source>
        <translation>このフィードの設定</translation>
    </message>
    <message>
        <source>Larger text</source>
        <translation>文字を大きく</translation>
    </message>
    <message>
        <source>Smaller text</source>
        <translation>文字を小さく</translation>
    </message>
    <message>
        <source>Usual text size</source>
        <translation>標準の文字サイズ</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>すべて更新</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Links, times, footnotes and pictures in the text</source>
        <translation>本文中のリンク、時刻、脚注、画像</translation>
    </message>
    <message>
        <source>Find in the text</source>
        <translation>本文内を検索</translation>
    </message>
    <message>
        <source>Full text, or the feed&apos;s own</source>
        <translation>全文とフィードの本文を切り替え</translation>
    </message>
    <message>
        <source>Copy link</source>
        <translation>リンクをコピー</translation>
    </message>
    <message>
        <source>Write a post, in the timeline</source>
        <translation>投稿を書く（タイムライン）</translation>
    </message>
    <message>
        <source>Reply to the post</source>
        <translation>投稿に返信</translation>
    </message>
    <message>
        <source>Boost the post</source>
        <translation>投稿をブースト</translation>
    </message>
    <message>
        <source>Now playing</source>
        <translation>再生中</translation>
    </message>
    <message>
        <source>Video, or sound only</source>
        <translation>動画と音声のみの切り替え</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面表示</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>この位置をブックマーク</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>ShowCover</name>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
</context>
<context>
    <name>ShowPane</name>
    <message>
        <source>Website</source>
        <translation>ウェブサイト</translation>
    </message>
    <message>
        <source>People</source>
        <translation>出演者</translation>
    </message>
    <message>
        <source>This show recommends</source>
        <translation>この番組のおすすめ</translation>
    </message>
</context>
<context>
    <name>ShowSettings</name>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>As for other shows</source>
        <translation>ほかの番組と同じ</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Skip the intro</source>
        <translation>冒頭をスキップ</translation>
    </message>
    <message>
        <source>Skip the outro</source>
        <translation>末尾をスキップ</translation>
    </message>
    <message>
        <source>Download automatically</source>
        <translation>自動ダウンロード</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>最新 %1 件</translation>
    </message>
    <message>
        <source>Keep downloads</source>
        <translation>ダウンロードを残す</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Delete downloads once played</source>
        <translation>再生済みのダウンロードを削除</translation>
    </message>
    <message>
        <source>Starred and queued episodes always stay.</source>
        <translation>スター付きとキュー内のエピソードは常に残ります。</translation>
    </message>
    <message>
        <source>Skip chapters with these words, such as: ad, sponsor</source>
        <translation>これらの語を含むチャプターをスキップ (例: 広告, スポンサー)</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>動画</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>配信されたまま</translation>
    </message>
    <message>
        <source>Whenever there is one</source>
        <translation>ある場合は常に</translation>
    </message>
    <message>
        <source>Sound only</source>
        <translation>音声のみ</translation>
    </message>
</context>
<context>
    <name>ShowsMenu</name>
    <message>
        <source>By name</source>
        <translation>名前順</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>新しい順</translation>
    </message>
    <message>
        <source>Most unread first</source>
        <translation>未読が多い順</translation>
    </message>
    <message>
        <source>Most listened to first</source>
        <translation>よく聴く順</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Podcasts</source>
        <translation>ポッドキャスト</translation>
    </message>
    <message>
        <source>Blogs and news</source>
        <translation>ブログとニュース</translation>
    </message>
    <message>
        <source>With something unread</source>
        <translation>未読あり</translation>
    </message>
    <message>
        <source>With a membership</source>
        <translation>メンバーシップあり</translation>
    </message>
</context>
<context>
    <name>ShowsPage</name>
    <message>
        <source>Shows</source>
        <translation>番組</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>名前で絞り込む</translation>
    </message>
    <message>
        <source>Filter and order</source>
        <translation>絞り込みと並び順</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>すべて表示</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>すべて更新</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>フィードを追加</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Offline. Refreshing waits for a connection.</source>
        <translation>オフラインです。接続を待って更新します。</translation>
    </message>
    <message>
        <source>The login of %1 no longer works.</source>
        <translation>%1 のログインは使えなくなりました。</translation>
    </message>
    <message>
        <source>Log in again…</source>
        <translation>再ログイン…</translation>
    </message>
</context>
<context>
    <name>SidebarHeading</name>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>Saved searches</source>
        <translation>保存した検索</translation>
    </message>
    <message>
        <source>Subscriptions</source>
        <translation>購読</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>折りたたむ</translation>
    </message>
</context>
<context>
    <name>SidebarList</name>
    <message>
        <source>Feeds</source>
        <translation>フィード</translation>
    </message>
</context>
<context>
    <name>SidebarRow</name>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>折りたたむ</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>接続解除</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>休止中</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>ライブ配信中</translation>
    </message>
</context>
<context>
    <name>SleepButton</name>
    <message>
        <source>Sleep timer</source>
        <translation>スリープタイマー</translation>
    </message>
    <message numerus="yes">
        <source>Sleep in %n minute(s)</source>
        <translation>
            <numerusform>%n 分後に停止</numerusform>
        </translation>
    </message>
    <message>
        <source>At the end of the episode</source>
        <translation>エピソードの終わりで</translation>
    </message>
    <message>
        <source>Turn the timer off</source>
        <translation>タイマーを解除</translation>
    </message>
</context>
<context>
    <name>SmallVideo</name>
    <message>
        <source>Sound only</source>
        <translation>音声のみ</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>SpeedButton</name>
    <message>
        <source>Speed: %1</source>
        <translation>速度: %1</translation>
    </message>
</context>
<context>
    <name>SpeedMenu</name>
    <message>
        <source>For this show only</source>
        <translation>この番組のみ</translation>
    </message>
    <message>
        <source>Skip silence</source>
        <translation>無音をスキップ</translation>
    </message>
    <message>
        <source>Level the volume</source>
        <translation>音量を均一化</translation>
    </message>
</context>
<context>
    <name>Spinner</name>
    <message>
        <source>Working</source>
        <translation>処理中</translation>
    </message>
</context>
<context>
    <name>Stage</name>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
</context>
<context>
    <name>StageButtons</name>
    <message>
        <source>Sound only</source>
        <translation>音声のみ</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>動画を見る</translation>
    </message>
    <message>
        <source>Hide the captions</source>
        <translation>字幕を隠す</translation>
    </message>
    <message>
        <source>Show captions</source>
        <translation>字幕を表示</translation>
    </message>
    <message>
        <source>Other versions</source>
        <translation>ほかのバージョン</translation>
    </message>
    <message>
        <source>Bookmark this moment</source>
        <translation>この位置をブックマーク</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>全画面表示を終了</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面表示</translation>
    </message>
</context>
<context>
    <name>StaleFeedsDialog</name>
    <message>
        <source>Stale feeds</source>
        <translation>休止中のフィード</translation>
    </message>
    <message>
        <source>Unsubscribe</source>
        <translation>購読を解除</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>These have had nothing new for a year, or cannot be reached. Tick those to unsubscribe from.</source>
        <translation>1 年間更新がないか、接続できないフィードです。購読を解除するものに印を付けてください。</translation>
    </message>
    <message>
        <source>Every feed answers, and has had something new within a year.</source>
        <translation>すべてのフィードが応答し、1 年以内に更新されています。</translation>
    </message>
</context>
<context>
    <name>StartFailure</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Latchkey cannot start</source>
        <translation>Latchkey を起動できません</translation>
    </message>
    <message>
        <source>Restore the backup</source>
        <translation>バックアップを復元</translation>
    </message>
    <message>
        <source>Start with an empty library</source>
        <translation>空のライブラリで始める</translation>
    </message>
</context>
<context>
    <name>StatisticsPane</name>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>Your hours of listening appear here. They stay on this machine.</source>
        <translation>聴いた時間がここに表示されます。記録はこのコンピューターだけに残ります。</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>期間</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>過去 12 か月</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>聴いた時間</translation>
    </message>
    <message>
        <source>Time saved</source>
        <translation>節約した時間</translation>
    </message>
    <message>
        <source>Hours by month</source>
        <translation>月ごとの時間</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Clear the history…</source>
        <translation>履歴を消去…</translation>
    </message>
</context>
<context>
    <name>SyncSettings</name>
    <message>
        <source>Syncing as %1.</source>
        <translation>%1 として同期しています。</translation>
    </message>
    <message>
        <source>Keep subscriptions and positions in step with your phone through a gPodder server or Nextcloud. Personal addresses and logins are never sent.</source>
        <translation>gPodder サーバーや Nextcloud を通じて、購読と再生位置をスマートフォンと同期します。個人用アドレスとログインは送信されません。</translation>
    </message>
    <message>
        <source>Server, such as gpodder.net</source>
        <translation>サーバー（例: gpodder.net）</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>パスワード</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Stop syncing</source>
        <translation>同期をやめる</translation>
    </message>
    <message>
        <source>Sync with a phone</source>
        <translation>スマートフォンと同期</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in your browser, and grant access.</source>
        <translation>ブラウザーで Nextcloud にログインし、アクセスを許可してください。</translation>
    </message>
    <message>
        <source>Stars, folders and the queue do not travel this way. AntennaPod does not take “unplayed” from other apps: it only goes back to the start.</source>
        <translation>スター、フォルダー、キューはこの方法では同期されません。AntennaPod は他のアプリからの「未再生」を受け付けず、先頭に戻るだけです。</translation>
    </message>
    <message>
        <source>For Nextcloud, the server is enough.</source>
        <translation>Nextcloud の場合はサーバーだけで十分です。</translation>
    </message>
    <message>
        <source>Log in to Nextcloud in the browser</source>
        <translation>ブラウザーで Nextcloud にログイン</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>SyncStatus</name>
    <message>
        <source>Syncing…</source>
        <translation>同期中…</translation>
    </message>
    <message>
        <source>Sync now</source>
        <translation>今すぐ同期</translation>
    </message>
</context>
<context>
    <name>TimelinePage</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>To the newest post</source>
        <translation>最新の投稿へ</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Account and publishers</source>
        <translation>アカウントと配信元</translation>
    </message>
    <message>
        <source>Log in again</source>
        <translation>再ログイン</translation>
    </message>
    <message>
        <source>No posts yet</source>
        <translation>投稿はまだありません</translation>
    </message>
    <message>
        <source>Your fediverse timeline</source>
        <translation>フェディバースのタイムライン</translation>
    </message>
    <message>
        <source>Log in to Mastodon, or follow a publisher without an account. Posts for members open in full.</source>
        <translation>Mastodon にログインするか、アカウントなしで配信元をフォローします。メンバー向けの投稿も全文が開きます。</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>設定する</translation>
    </message>
    <message>
        <source>Write a post</source>
        <translation>投稿を書く</translation>
    </message>
    <message>
        <source>Bookmarks and lists</source>
        <translation>ブックマークとリスト</translation>
    </message>
</context>
<context>
    <name>Toast</name>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>This login&apos;s keychain entry is damaged. Connect again.</source>
        <translation>このログインのキーチェーン項目が壊れています。再接続してください。</translation>
    </message>
    <message>
        <source>This feed needs its personal address. Connect again.</source>
        <translation>このフィードには個人用アドレスが必要です。再接続してください。</translation>
    </message>
    <message>
        <source>This is for members. Connect to the show first.</source>
        <translation>メンバー向けです。先に番組に接続してください。</translation>
    </message>
    <message>
        <source>This came with an earlier login, and the feed no longer lists it.</source>
        <translation>以前のログインで取得したもので、フィードにはもう載っていません。</translation>
    </message>
    <message>
        <source>%1 uses plain HTTP instead of HTTPS, so anyone on the network could read your login. It was not sent.</source>
        <translation>%1 は HTTPS ではなく HTTP を使っており、ネットワーク上の誰でもログインを読めてしまうため、送信しませんでした。</translation>
    </message>
    <message>
        <source>This device&apos;s key for %1 cannot be read from the keychain. Latchkey does not replace it by itself, as a new key counts as a new device. Restore the keychain, or disconnect and connect again.</source>
        <translation>%1 用のこのデバイスの鍵をキーチェーンから読み取れません。新しい鍵は新しいデバイスとして数えられるため、自動では置き換えません。キーチェーンを復元するか、接続を解除して再接続してください。</translation>
    </message>
    <message>
        <source>The publisher points to an address that is not on the web, which is not allowed.</source>
        <translation>配信元がウェブ以外のアドレスを指しており、許可されていません。</translation>
    </message>
    <message>
        <source>The %1 from %2 is malformed: it is not a JSON object.</source>
        <translation>%2 からの%1が不正です。JSON オブジェクトではありません。</translation>
    </message>
    <message>
        <source>This feed names no Open Membership provider.</source>
        <translation>このフィードには Open Membership のプロバイダーが指定されていません。</translation>
    </message>
    <message>
        <source>discovery document</source>
        <translation>ディスカバリー文書</translation>
    </message>
    <message>
        <source>The discovery document from %1 is malformed: it names no provider.</source>
        <translation>%1 のディスカバリー文書が不正です。プロバイダーが指定されていません。</translation>
    </message>
    <message>
        <source>Provider mismatch: the feed names %1, but its discovery document names %2. Latchkey will not log in to it.</source>
        <translation>プロバイダーが一致しません。フィードは %1、ディスカバリー文書は %2 を指定しています。ログインは行いません。</translation>
    </message>
    <message>
        <source>This is not a credential with its key: it needs credential_jsonld and holder_key_jwk.</source>
        <translation>鍵付きの資格情報ではありません。credential_jsonld と holder_key_jwk が必要です。</translation>
    </message>
    <message>
        <source>The credential&apos;s holder key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>資格情報の保有者鍵がないか、Ed25519 または P-256 の鍵ではありません。</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. It is kept and can be exported, but it cannot be presented.</source>
        <translation>この資格情報には選択的開示 (BBS) が必要ですが、Latchkey は対応していません。保存とエクスポートはできますが、提示はできません。</translation>
    </message>
    <message>
        <source>This publisher takes only pseudonymous credentials, so this one was not sent.</source>
        <translation>この配信元は仮名の資格情報しか受け付けないため、送信しませんでした。</translation>
    </message>
    <message>
        <source>This publisher is not part of the bundle, so it was not sent.</source>
        <translation>この配信元はバンドルに含まれないため、送信しませんでした。</translation>
    </message>
    <message>
        <source>This credential is for %1, so it was not sent.</source>
        <translation>この資格情報は %1 用のため、送信しませんでした。</translation>
    </message>
    <message>
        <source>This credential expired on %1.</source>
        <translation>この資格情報は %1 に期限切れになりました。</translation>
    </message>
    <message>
        <source>This credential has been revoked by its issuer.</source>
        <translation>この資格情報は発行者により失効されました。</translation>
    </message>
    <message>
        <source>This credential has been suspended by its issuer.</source>
        <translation>この資格情報は発行者により一時停止されています。</translation>
    </message>
    <message>
        <source>The publisher names no token endpoint.</source>
        <translation>配信元がトークンエンドポイントを指定していません。</translation>
    </message>
    <message>
        <source>The answer from %1 holds no token that can be used.</source>
        <translation>%1 の応答に使用できるトークンがありません。</translation>
    </message>
    <message>
        <source>The bundle behind this login has been removed.</source>
        <translation>このログインの元になったバンドルは削除されました。</translation>
    </message>
    <message>
        <source>The feed&apos;s provider could not be verified, so the credential was not sent.</source>
        <translation>フィードのプロバイダーを検証できなかったため、資格情報は送信しませんでした。</translation>
    </message>
    <message>
        <source>The publisher names no endpoint of its own to present a credential to.</source>
        <translation>配信元は、資格情報を提示する自前のエンドポイントを指定していません。</translation>
    </message>
    <message>
        <source>%1 refused the request (%2).</source>
        <translation>%1 がリクエストを拒否しました (%2)。</translation>
    </message>
    <message numerus="yes">
        <source>%1 seems to be at its limit of %n device(s), and is slowing this one down. You can remove a device that you no longer use, or carry on at this pace. Next try at %2.</source>
        <translation>
            <numerusform>%1 はデバイス数の上限 (%n 台) に達しているようで、このデバイスの速度を制限しています。使っていないデバイスを削除するか、このまま続けられます。次の試行: %2。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 refuses this device, because your membership is at its device limit.</source>
        <translation>メンバーシップのデバイス数が上限に達しているため、%1 はこのデバイスを拒否しています。</translation>
    </message>
    <message>
        <source>Devices in use: %1. Allowed: %2.</source>
        <translation>使用中のデバイス: %1。上限: %2。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>上限: %1。</translation>
    </message>
    <message>
        <source>Your login is kept, and downloaded episodes still play.</source>
        <translation>ログインは保持され、ダウンロード済みのエピソードは引き続き再生できます。</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login.</source>
        <translation>配信元はこのログインを受け付けなくなりました。</translation>
    </message>
    <message>
        <source>%1 does not offer device rotation.</source>
        <translation>%1 は鍵の更新に対応していません。</translation>
    </message>
    <message>
        <source>login description</source>
        <translation>ログイン情報</translation>
    </message>
    <message>
        <source>This publisher has no login in the browser. Use a token or your personal address.</source>
        <translation>この配信元はブラウザーでのログインに対応していません。トークンか個人用アドレスを使ってください。</translation>
    </message>
    <message>
        <source>registration</source>
        <translation>登録応答</translation>
    </message>
    <message>
        <source>%1 did not register this app.</source>
        <translation>%1 はこのアプリを登録しませんでした。</translation>
    </message>
    <message>
        <source>Latchkey cannot listen for the browser&apos;s answer: %1.</source>
        <translation>ブラウザーからの応答を待ち受けできません: %1。</translation>
    </message>
    <message>
        <source>The login in the browser was not finished in time.</source>
        <translation>ブラウザーでのログインが時間内に完了しませんでした。</translation>
    </message>
    <message>
        <source>The login was cancelled in the browser.</source>
        <translation>ブラウザーでログインがキャンセルされました。</translation>
    </message>
    <message>
        <source>%1 did not allow the login (%2).</source>
        <translation>%1 はログインを許可しませんでした (%2)。</translation>
    </message>
    <message>
        <source>You can close this tab and go back to Latchkey.</source>
        <translation>このタブを閉じて Latchkey に戻れます。</translation>
    </message>
    <message>
        <source>%1 does not accept your login for this show.</source>
        <translation>%1 はこの番組に対してあなたのログインを受け付けません。</translation>
    </message>
    <message>
        <source>The publisher&apos;s login message cannot be used: %1.</source>
        <translation>配信元のログインメッセージを使用できません: %1。</translation>
    </message>
    <message>
        <source>it is larger than 256 KB</source>
        <translation>256 KB を超えています</translation>
    </message>
    <message>
        <source>it is not a JSON object</source>
        <translation>JSON オブジェクトではありません</translation>
    </message>
    <message>
        <source>its podPassID is not an object</source>
        <translation>podPassID がオブジェクトではありません</translation>
    </message>
    <message>
        <source>its token (auth) is blank</source>
        <translation>トークン (auth) が空です</translation>
    </message>
    <message>
        <source>its token (auth) holds control characters</source>
        <translation>トークン (auth) に制御文字が含まれています</translation>
    </message>
    <message>
        <source>its feed address (url) is blank</source>
        <translation>フィードアドレス (url) が空です</translation>
    </message>
    <message>
        <source>its feed address (url) is not a web address</source>
        <translation>フィードアドレス (url) がウェブアドレスではありません</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>There is not enough memory to work out the key from the passphrase.</source>
        <translation>パスフレーズから鍵を計算するためのメモリが足りません。</translation>
    </message>
    <message>
        <source>The encrypted file is cut off or damaged.</source>
        <translation>暗号化ファイルが途中で切れているか壊れています。</translation>
    </message>
    <message>
        <source>The passphrase is empty, which would protect nothing.</source>
        <translation>パスフレーズが空のため、何も保護できません。</translation>
    </message>
    <message>
        <source>This age file is encrypted to a key, and not with a passphrase.</source>
        <translation>この age ファイルはパスフレーズではなく鍵で暗号化されています。</translation>
    </message>
    <message>
        <source>The header of the encrypted file is cut off or damaged.</source>
        <translation>暗号化ファイルのヘッダーが途中で切れているか壊れています。</translation>
    </message>
    <message>
        <source>The file asks for an excessive work factor: %1, where the limit is %2.</source>
        <translation>ファイルが過大なワークファクター %1 を要求しています（上限は %2）。</translation>
    </message>
    <message>
        <source>The passphrase is wrong.</source>
        <translation>パスフレーズが違います。</translation>
    </message>
    <message>
        <source>This JWE file is not encrypted with PBES2-HS512+A256KW and A256GCM.</source>
        <translation>この JWE ファイルは PBES2-HS512+A256KW と A256GCM で暗号化されていません。</translation>
    </message>
    <message>
        <source>%1 is not a Mastodon-compatible server.</source>
        <translation>%1 は Mastodon 互換のサーバーではありません。</translation>
    </message>
    <message>
        <source>The token is blank or has several lines.</source>
        <translation>トークンが空か、複数行になっています。</translation>
    </message>
    <message>
        <source>account</source>
        <translation>アカウント情報</translation>
    </message>
    <message>
        <source>%1 did not accept this token.</source>
        <translation>%1 はこのトークンを受け付けませんでした。</translation>
    </message>
    <message>
        <source>%1 no longer accepts your login. Log in again; what you have read stays here.</source>
        <translation>%1 はログインを受け付けなくなりました。再ログインしてください。読んだ投稿は残ります。</translation>
    </message>
    <message>
        <source>%1 is still putting your timeline together. Try again in a moment.</source>
        <translation>%1 はタイムラインを準備中です。しばらくしてから再試行してください。</translation>
    </message>
    <message>
        <source>The timeline from %1 is malformed.</source>
        <translation>%1 のタイムラインが不正です。</translation>
    </message>
    <message>
        <source>%1 points to posts on another host, which Latchkey does not follow.</source>
        <translation>%1 は別のホストの投稿を指しており、Latchkey はたどりません。</translation>
    </message>
    <message>
        <source>%1 answers only other servers. Follow it from a Mastodon account instead.</source>
        <translation>%1 はほかのサーバーにしか応答しません。Mastodon のアカウントからフォローしてください。</translation>
    </message>
    <message>
        <source>%1 does not speak ActivityPub at this address.</source>
        <translation>%1 はこのアドレスで ActivityPub に対応していません。</translation>
    </message>
    <message>
        <source>%1 sent a post that claims to be from somewhere else, and it was refused.</source>
        <translation>%1 が別の場所のものを名乗る投稿を送ってきたため、拒否しました。</translation>
    </message>
    <message>
        <source>This is not an account with public posts.</source>
        <translation>公開投稿のあるアカウントではありません。</translation>
    </message>
    <message>
        <source>The publisher&apos;s presentation endpoint is on another host, so nothing was sent there.</source>
        <translation>配信元の提示用エンドポイントが別のホストにあるため、何も送信しませんでした。</translation>
    </message>
    <message>
        <source>This post has no sound.</source>
        <translation>この投稿には音声がありません。</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>%1 offers no membership.</source>
        <translation>%1 はメンバーシップを提供していません。</translation>
    </message>
    <message>
        <source>WebFinger answer</source>
        <translation>WebFinger 応答</translation>
    </message>
    <message>
        <source>%1 knows no account called %2.</source>
        <translation>%1 に %2 というアカウントはありません。</translation>
    </message>
    <message>
        <source>This is not a feed: it is empty.</source>
        <translation>フィードではありません。内容が空です。</translation>
    </message>
    <message>
        <source>This is not a feed, but a list of feeds (OPML).</source>
        <translation>フィードではなく、フィードの一覧 (OPML) です。</translation>
    </message>
    <message>
        <source>This is a web page, not a feed.</source>
        <translation>フィードではなくウェブページです。</translation>
    </message>
    <message>
        <source>This is not a feed (RSS, Atom or JSON Feed). It seems to be %1.</source>
        <translation>フィード (RSS、Atom、JSON Feed) ではありません。%1 のようです。</translation>
    </message>
    <message>
        <source>The feed is cut off before the end of its first item.</source>
        <translation>フィードが最初の項目の途中で切れています。</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and parts of it could not be read.</source>
        <translation>フィードが整形式の XML ではなく、一部を読み取れませんでした。</translation>
    </message>
    <message>
        <source>The feed is not well-formed XML, and was repaired.</source>
        <translation>フィードが整形式の XML ではなかったため、修復しました。</translation>
    </message>
    <message>
        <source>The feed has more items than the limit of %L1.</source>
        <translation>フィードの項目数が上限の %L1 件を超えています。</translation>
    </message>
    <message>
        <source>The feed is cut off. The items before the cut were read.</source>
        <translation>フィードが途中で切れています。その前までの項目を読み込みました。</translation>
    </message>
    <message>
        <source>The document is nested deeper than the limit of %L1 levels.</source>
        <translation>文書の入れ子が上限の %L1 階層を超えています。</translation>
    </message>
    <message>
        <source>This JSON is cut off or damaged at byte %1, and holds no whole item.</source>
        <translation>この JSON は %1 バイト目で切れているか壊れており、完全な項目がありません。</translation>
    </message>
    <message>
        <source>This is JSON, but not a JSON Feed.</source>
        <translation>JSON ですが、JSON Feed ではありません。</translation>
    </message>
    <message>
        <source>Media on %1</source>
        <translation>%1 のメディア</translation>
    </message>
    <message>
        <source>This is not an OPML file.</source>
        <translation>OPML ファイルではありません。</translation>
    </message>
    <message>
        <source>The file is cut off. The feeds before the cut were read.</source>
        <translation>ファイルが途中で切れています。その前までのフィードを読み込みました。</translation>
    </message>
    <message>
        <source>The file is not well-formed XML, and was repaired.</source>
        <translation>ファイルが整形式の XML ではなかったため、修復しました。</translation>
    </message>
    <message>
        <source>The publisher&apos;s chapter file is damaged, or is not JSON chapters.</source>
        <translation>配信元のチャプターファイルが壊れているか、JSON チャプターではありません。</translation>
    </message>
    <message>
        <source>This stream is copy-protected, and cannot be played.</source>
        <translation>このストリームはコピー保護されており、再生できません。</translation>
    </message>
    <message>
        <source>The stream&apos;s playlist is damaged or empty.</source>
        <translation>ストリームのプレイリストが壊れているか空です。</translation>
    </message>
    <message>
        <source>The document has far too many elements for its size.</source>
        <translation>文書のサイズに対して要素が多すぎます。</translation>
    </message>
    <message>
        <source>Latchkey only follows web addresses (HTTP and HTTPS).</source>
        <translation>Latchkey がたどるのはウェブアドレス (HTTP と HTTPS) だけです。</translation>
    </message>
    <message>
        <source>%1 points to this computer, which is not allowed.</source>
        <translation>%1 はこのコンピューターを指しており、許可されていません。</translation>
    </message>
    <message>
        <source>%1 redirects too many times.</source>
        <translation>%1 のリダイレクトが多すぎます。</translation>
    </message>
    <message>
        <source>%1 asks for a login (HTTP %2).</source>
        <translation>%1 はログインを求めています (HTTP %2)。</translation>
    </message>
    <message>
        <source>Not found: %1 has nothing at this address (HTTP 404).</source>
        <translation>見つかりません。%1 のこのアドレスには何もありません (HTTP 404)。</translation>
    </message>
    <message>
        <source>%1 says that this address is gone for good (HTTP 410).</source>
        <translation>%1 によると、このアドレスは完全に削除されました (HTTP 410)。</translation>
    </message>
    <message>
        <source>%1 has a server error (HTTP %2). Try again later.</source>
        <translation>%1 でサーバーエラーが発生しました (HTTP %2)。後で再試行してください。</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2).</source>
        <translation>%1 がリクエストを拒否しました (HTTP %2)。</translation>
    </message>
    <message>
        <source>%1 sent a redirect that cannot be followed (HTTP %2).</source>
        <translation>%1 がたどれないリダイレクトを返しました (HTTP %2)。</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so nothing was sent. %2.</source>
        <translation>%1 の証明書を信頼できないため、何も送信しませんでした。%2。</translation>
    </message>
    <message>
        <source>The host %1 was not found. Check the address and your connection.</source>
        <translation>ホスト %1 が見つかりません。アドレスと接続を確認してください。</translation>
    </message>
    <message>
        <source>Could not connect to %1: the connection was refused.</source>
        <translation>%1 に接続できません。接続が拒否されました。</translation>
    </message>
    <message>
        <source>%1 closed the connection before its answer was complete.</source>
        <translation>%1 が応答の途中で接続を閉じました。</translation>
    </message>
    <message>
        <source>No secure (TLS) connection to %1 could be set up.</source>
        <translation>%1 との安全な (TLS) 接続を確立できませんでした。</translation>
    </message>
    <message>
        <source>%1 did not answer in HTTP.</source>
        <translation>%1 の応答は HTTP ではありませんでした。</translation>
    </message>
    <message>
        <source>Could not reach %1. Check your connection.</source>
        <translation>%1 に到達できません。接続を確認してください。</translation>
    </message>
    <message>
        <source>The request timed out: %1 did not answer.</source>
        <translation>タイムアウトしました。%1 から応答がありません。</translation>
    </message>
    <message>
        <source>%1 asked Latchkey to slow down. Next try at %2.</source>
        <translation>%1 から間隔を空けるよう求められました。次の試行: %2。</translation>
    </message>
    <message>
        <source>The answer from %1 is larger than the limit of %2.</source>
        <translation>%1 の応答が上限の %2 を超えています。</translation>
    </message>
    <message>
        <source>The server&apos;s compressed answer is damaged.</source>
        <translation>サーバーの圧縮された応答が壊れています。</translation>
    </message>
    <message>
        <source>The library could not be backed up.</source>
        <translation>ライブラリをバックアップできませんでした。</translation>
    </message>
    <message>
        <source>The latest backup is from %1.</source>
        <translation>最新のバックアップは %1 のものです。</translation>
    </message>
    <message>
        <source>There is no backup.</source>
        <translation>バックアップはありません。</translation>
    </message>
    <message>
        <source>The library was damaged, and has been set aside in %1.</source>
        <translation>ライブラリが壊れていたため、%1 に退避しました。</translation>
    </message>
    <message>
        <source>The library is damaged, and could not be set aside. It was left as it is.</source>
        <translation>ライブラリが壊れていますが、退避できませんでした。そのままにしてあります。</translation>
    </message>
    <message>
        <source>The library is not known to be damaged, so it was left as it is.</source>
        <translation>ライブラリの破損は確認されていないため、そのままにしました。</translation>
    </message>
    <message>
        <source>The backup could not be put in place.</source>
        <translation>バックアップを配置できませんでした。</translation>
    </message>
    <message>
        <source>There is no sound backup.</source>
        <translation>正常なバックアップがありません。</translation>
    </message>
    <message>
        <source>The disk is full, so the library was left as it was.</source>
        <translation>ディスクがいっぱいのため、ライブラリは変更されませんでした。</translation>
    </message>
    <message>
        <source>Another program is holding the library. Try again when it has finished.</source>
        <translation>別のプログラムがライブラリを使用中です。終わってから再試行してください。</translation>
    </message>
    <message>
        <source>The library file is damaged. At the next start it is set aside, and a backup is offered.</source>
        <translation>ライブラリのファイルが壊れています。次回の起動時に退避し、バックアップの復元を案内します。</translation>
    </message>
    <message>
        <source>The library cannot be read or written: %1.</source>
        <translation>ライブラリを読み書きできません: %1。</translation>
    </message>
    <message>
        <source>The data folder %1 cannot be created.</source>
        <translation>データフォルダー %1 を作成できません。</translation>
    </message>
    <message>
        <source>There is no feed %1 in the library.</source>
        <translation>ライブラリにフィード %1 はありません。</translation>
    </message>
    <message>
        <source>There is no item %1 in the library.</source>
        <translation>ライブラリに項目 %1 はありません。</translation>
    </message>
    <message>
        <source>This library was written by a newer version of Latchkey, and was left untouched.</source>
        <translation>このライブラリは新しいバージョンの Latchkey で作られたため、変更していません。</translation>
    </message>
    <message>
        <source>The publisher does not sell this in the app. Try its website.</source>
        <translation>配信元はこれをアプリ内で販売していません。ウェブサイトをお試しください。</translation>
    </message>
    <message>
        <source>checkout reply</source>
        <translation>購入応答</translation>
    </message>
    <message>
        <source>The publisher sent no payment page.</source>
        <translation>配信元から支払いページが届きませんでした。</translation>
    </message>
    <message>
        <source>This publisher does not report payments to apps. When you have paid, log in or paste your personal address.</source>
        <translation>この配信元は支払いをアプリに通知しません。支払い後にログインするか、個人用アドレスを貼り付けてください。</translation>
    </message>
    <message>
        <source>entitlement</source>
        <translation>利用権情報</translation>
    </message>
    <message>
        <source>The payment page has expired.</source>
        <translation>支払いページの有効期限が切れました。</translation>
    </message>
    <message>
        <source>The publisher says that the payment failed.</source>
        <translation>配信元によると、支払いに失敗しました。</translation>
    </message>
    <message>
        <source>The payment has not arrived yet. You can check again on the Memberships page.</source>
        <translation>支払いはまだ届いていません。メンバーシップのページで再確認できます。</translation>
    </message>
    <message>
        <source>This publisher offers no gifts.</source>
        <translation>この配信元はギフトを提供していません。</translation>
    </message>
    <message>
        <source>The publisher does not know this code, or it has been used.</source>
        <translation>このコードは配信元に登録されていないか、使用済みです。</translation>
    </message>
    <message>
        <source>The publisher did not accept this login. %1</source>
        <translation>配信元はこのログインを受け付けませんでした。%1</translation>
    </message>
    <message>
        <source>The login of “%1” is for that feed alone.</source>
        <translation>「%1」のログインはそのフィード専用です。</translation>
    </message>
    <message>
        <source>Disconnected, but the keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>接続を解除しましたが、キーチェーンがロックされているか存在しません。可能になり次第ログインを削除します。</translation>
    </message>
    <message>
        <source>This feed offers no Open Membership login.</source>
        <translation>このフィードは Open Membership のログインに対応していません。</translation>
    </message>
    <message>
        <source>This is not a token, an address or a credential: it is blank, has several lines, or is broken JSON.</source>
        <translation>トークン、アドレス、資格情報のいずれでもありません。空か、複数行か、壊れた JSON です。</translation>
    </message>
    <message>
        <source>The publisher sent no login along. Log in, or paste your personal address.</source>
        <translation>配信元からログインが届きませんでした。ログインするか、個人用アドレスを貼り付けてください。</translation>
    </message>
    <message>
        <source>The publisher has no feed for this token. Use your whole personal address.</source>
        <translation>このトークンに対応するフィードがありません。個人用アドレス全体を使ってください。</translation>
    </message>
    <message>
        <source>No login or bundle in the library opens this feed.</source>
        <translation>このフィードを開けるログインやバンドルはライブラリにありません。</translation>
    </message>
    <message>
        <source>This feed has no device key.</source>
        <translation>このフィードにはデバイス鍵がありません。</translation>
    </message>
    <message>
        <source>A new key beside the old pseudonym would protect nothing, and Latchkey cannot make a new pseudonym.</source>
        <translation>古い仮名のまま鍵だけ新しくしても保護にならず、Latchkey は新しい仮名を作れません。</translation>
    </message>
    <message>
        <source>This feed offers no PodPass login.</source>
        <translation>このフィードは PodPass のログインに対応していません。</translation>
    </message>
    <message>
        <source>This feed has no page for managing the membership.</source>
        <translation>このフィードにはメンバーシップの管理ページがありません。</translation>
    </message>
    <message>
        <source>“%1” is not connected with PodPass.</source>
        <translation>「%1」は PodPass で接続されていません。</translation>
    </message>
    <message>
        <source>The login of “%1” does not list this show as compatible.</source>
        <translation>「%1」のログインでは、この番組は対応番組に含まれていません。</translation>
    </message>
    <message>
        <source>This show does not take logins from other shows.</source>
        <translation>この番組はほかの番組のログインを受け付けません。</translation>
    </message>
    <message>
        <source>No sound output could be opened.</source>
        <translation>音声出力を開けませんでした。</translation>
    </message>
    <message>
        <source>This item has no enclosure to play or download.</source>
        <translation>この項目には再生やダウンロードができる添付がありません。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>%1 replaced the file while it was being read.</source>
        <translation>読み込み中に %1 がファイルを差し替えました。</translation>
    </message>
    <message>
        <source>%1 sent an empty file.</source>
        <translation>%1 が空のファイルを返しました。</translation>
    </message>
    <message>
        <source>%1 sent a web page instead of the episode.</source>
        <translation>%1 がエピソードの代わりにウェブページを返しました。</translation>
    </message>
    <message>
        <source>%1 sent only part of the file.</source>
        <translation>%1 はファイルの一部しか返しませんでした。</translation>
    </message>
    <message>
        <source>%1 sent the wrong part of the file.</source>
        <translation>%1 がファイルの違う部分を返しました。</translation>
    </message>
    <message>
        <source>Playing needs libmpv, which could not be loaded: %1</source>
        <translation>再生には libmpv が必要ですが、読み込めませんでした: %1</translation>
    </message>
    <message>
        <source>The player (libmpv) could not be started.</source>
        <translation>プレーヤー (libmpv) を起動できませんでした。</translation>
    </message>
    <message>
        <source>The disk is full, so the download has paused.</source>
        <translation>ディスクがいっぱいのため、ダウンロードを一時停止しました。</translation>
    </message>
    <message>
        <source>The download could not be saved: %1.</source>
        <translation>ダウンロードを保存できませんでした: %1。</translation>
    </message>
    <message>
        <source>This episode is already being downloaded.</source>
        <translation>このエピソードはすでにダウンロード中です。</translation>
    </message>
    <message>
        <source>%1 sent something else instead of a part of the episode.</source>
        <translation>%1 がエピソードの一部ではないものを返しました。</translation>
    </message>
    <message>
        <source>The stream&apos;s key does not fit.</source>
        <translation>ストリームの鍵が合いません。</translation>
    </message>
    <message>
        <source>The episode cannot be buffered. The disk may be full.</source>
        <translation>エピソードをバッファーできません。ディスクがいっぱいの可能性があります。</translation>
    </message>
    <message>
        <source>Apple Podcasts lists no feed for this show.</source>
        <translation>Apple Podcasts にこの番組のフィードは登録されていません。</translation>
    </message>
    <message>
        <source>%1 did not answer as a podcast directory.</source>
        <translation>%1 の応答はポッドキャストディレクトリのものではありません。</translation>
    </message>
    <message>
        <source>A user name cannot contain a colon.</source>
        <translation>ユーザー名にコロンは使えません。</translation>
    </message>
    <message numerus="yes">
        <source>The archive is past Latchkey&apos;s limits, so only its first %n page(s) could be read.</source>
        <translation>
            <numerusform>アーカイブが Latchkey の上限を超えているため、最初の %n ページだけを読み込みました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The membership has lapsed, so the publisher sends only what is public.</source>
        <translation>メンバーシップが失効したため、配信元は公開分だけを送っています。</translation>
    </message>
    <message>
        <source>Another feed in the library already has this address.</source>
        <translation>ライブラリの別のフィードがすでにこのアドレスを使っています。</translation>
    </message>
    <message>
        <source>This is not a web address. Latchkey follows feeds over HTTP and HTTPS.</source>
        <translation>ウェブアドレスではありません。Latchkey は HTTP と HTTPS のフィードに対応しています。</translation>
    </message>
    <message>
        <source>Your membership does not include this.</source>
        <translation>お使いのメンバーシップには含まれていません。</translation>
    </message>
    <message>
        <source>%1 sent nothing for this item.</source>
        <translation>%1 はこの項目について何も返しませんでした。</translation>
    </message>
    <message>
        <source>No keychain is available. Latchkey keeps logins nowhere else: start GNOME Keyring, KWallet or KeePassXC, and try again.</source>
        <translation>キーチェーンを利用できません。Latchkey はログインをほかの場所には保存しません。GNOME Keyring、KWallet、KeePassXC のいずれかを起動して再試行してください。</translation>
    </message>
    <message>
        <source>The keychain is locked or refused access. Unlock it and try again.</source>
        <translation>キーチェーンがロックされているか、アクセスを拒否しました。ロックを解除して再試行してください。</translation>
    </message>
    <message>
        <source>This login is not in the keychain. Connect again.</source>
        <translation>このログインはキーチェーンにありません。再接続してください。</translation>
    </message>
    <message>
        <source>This login is not in the vault. Connect again.</source>
        <translation>このログインは保管庫にありません。再接続してください。</translation>
    </message>
    <message>
        <source>The vault cannot be read: %1.</source>
        <translation>保管庫を読み取れません: %1。</translation>
    </message>
    <message>
        <source>Your logins are in a vault file, which is locked. It needs its passphrase.</source>
        <translation>ログインはロックされた保管庫ファイルにあります。パスフレーズが必要です。</translation>
    </message>
    <message>
        <source>The file is in version %1 of the format, and Latchkey knows version 1.</source>
        <translation>ファイルの形式はバージョン %1 ですが、Latchkey が対応しているのはバージョン 1 です。</translation>
    </message>
    <message>
        <source>The library in this file is cut off or damaged.</source>
        <translation>このファイルのライブラリは途中で切れているか壊れています。</translation>
    </message>
    <message>
        <source>This device already has another key for this publisher. Connect this feed with that login instead.</source>
        <translation>このデバイスには、この配信元用の別の鍵がすでにあります。そのログインでこのフィードを接続してください。</translation>
    </message>
    <message>
        <source>Imported with the old key, which could not be rotated. %1</source>
        <translation>鍵を更新できなかったため、古い鍵のままインポートしました。%1</translation>
    </message>
    <message>
        <source>Bundle from %1</source>
        <translation>%1 のバンドル</translation>
    </message>
    <message>
        <source>Gift for %1</source>
        <translation>%1 のギフト</translation>
    </message>
    <message>
        <source>These publishers know you under separate pseudonyms, and this one file links them: %1.</source>
        <translation>次の配信元には別々の仮名で知られていますが、このファイルはそれらを結び付けます: %1。</translation>
    </message>
    <message>
        <source>The file holds personal addresses in the clear. Whoever has it can use your memberships.</source>
        <translation>ファイルには個人用アドレスが平文で入っています。入手した人は誰でもあなたのメンバーシップを使えます。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Tokens and keys are never written in plain text, and there are some for %1. Export to .ommem.age instead.</source>
        <translation>トークンと鍵は平文では書き出せませんが、%1 のものが含まれています。.ommem.age にエクスポートしてください。</translation>
    </message>
    <message>
        <source>The login of “%1” cannot be read, so the feed goes without it.</source>
        <translation>「%1」のログインを読み取れないため、フィードのみ書き出します。</translation>
    </message>
    <message>
        <source>The library already has a login for this, which was kept.</source>
        <translation>ライブラリにすでにログインがあるため、そちらを残しました。</translation>
    </message>
    <message>
        <source>Choose whether to keep the key or to rotate it.</source>
        <translation>鍵を引き継ぐか更新するかを選んでください。</translation>
    </message>
    <message numerus="yes">
        <source>This publisher allows %n device(s), and may slow down or refuse one more.</source>
        <translation>
            <numerusform>この配信元が許可するデバイスは %n 台までで、それ以上は制限または拒否されることがあります。</numerusform>
        </translation>
    </message>
    <message>
        <source>This file is encrypted, and needs its passphrase.</source>
        <translation>このファイルは暗号化されており、パスフレーズが必要です。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The file is cut off or damaged: its JSON breaks at byte %1.</source>
        <translation>ファイルが途中で切れているか壊れています。JSON が %1 バイト目で破損しています。</translation>
    </message>
    <message>
        <source>This is JSON, but not a membership export.</source>
        <translation>JSON ですが、メンバーシップのエクスポートではありません。</translation>
    </message>
    <message>
        <source>The file&apos;s checksum is missing or wrong, so it has been changed or damaged.</source>
        <translation>チェックサムがないか一致しないため、ファイルは変更されたか壊れています。</translation>
    </message>
    <message>
        <source>This file is not encrypted, and so may hold personal addresses only. It has tokens or keys for %1.</source>
        <translation>暗号化されていないファイルに入れられるのは個人用アドレスだけですが、%1 のトークンまたは鍵が含まれています。</translation>
    </message>
    <message>
        <source>The file&apos;s signature could not be verified. Its checksum is right.</source>
        <translation>ファイルの署名を検証できませんでした。チェックサムは正しいです。</translation>
    </message>
    <message>
        <source>The memberships of %1 and %2 share an identifier, which would link them. Export them in separate files.</source>
        <translation>%1 と %2 のメンバーシップは識別子を共有しており、関連付けられてしまいます。別々のファイルにエクスポートしてください。</translation>
    </message>
    <message>
        <source>The library has a newer login for this, which was kept.</source>
        <translation>ライブラリにより新しいログインがあるため、そちらを残しました。</translation>
    </message>
    <message>
        <source>Kept, to be checked when its publisher can be reached. %1</source>
        <translation>保存しました。配信元に接続できたときに確認します。%1</translation>
    </message>
    <message>
        <source>It opened %1.</source>
        <translation>%1 を開きました。</translation>
    </message>
    <message>
        <source>Follow one of its publishers to use it.</source>
        <translation>使うには、対象の配信元をフォローしてください。</translation>
    </message>
    <message>
        <source>The publisher no longer accepts this login, so you need to join or log in again. %1</source>
        <translation>配信元はこのログインを受け付けなくなりました。再入会または再ログインが必要です。%1</translation>
    </message>
    <message>
        <source>The record&apos;s provider or feed_url is not a web address.</source>
        <translation>レコードの provider または feed_url がウェブアドレスではありません。</translation>
    </message>
    <message>
        <source>The record&apos;s DPoP key is missing, or is not an Ed25519 or P-256 key.</source>
        <translation>レコードの DPoP 鍵がないか、Ed25519 または P-256 の鍵ではありません。</translation>
    </message>
    <message>
        <source>The record has no usable token.</source>
        <translation>レコードに使用できるトークンがありません。</translation>
    </message>
    <message>
        <source>The format has no shape for this record&apos;s method of login.</source>
        <translation>この形式はこのレコードのログイン方式に対応していません。</translation>
    </message>
    <message>
        <source>Subscribed, but it could not be fetched. %1</source>
        <translation>購読しましたが、取得できませんでした。%1</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%2 の %1</translation>
    </message>
    <message>
        <source>“%1” was removed on another device. It stays here, because removing it would delete its login.</source>
        <translation>「%1」は別のデバイスで削除されました。削除するとログインも消えるため、ここでは残します。</translation>
    </message>
    <message>
        <source>%1 is neither a gPodder server nor a Nextcloud with the gpoddersync app.</source>
        <translation>%1 は gPodder サーバーでも、gpoddersync アプリ入りの Nextcloud でもありません。</translation>
    </message>
    <message>
        <source>%1 did not accept this user name and password.</source>
        <translation>%1 はこのユーザー名とパスワードを受け付けませんでした。</translation>
    </message>
    <message>
        <source>The answer from %1 is not that of a sync server.</source>
        <translation>%1 の応答は同期サーバーのものではありません。</translation>
    </message>
    <message>
        <source>No browser could be started.</source>
        <translation>ブラウザーを起動できませんでした。</translation>
    </message>
    <message>
        <source>%1 must be an id, as “list” and “items” print them.</source>
        <translation>%1 には「list」や「items」が表示する ID を指定してください。</translation>
    </message>
    <message>
        <source>Expected one of %1.</source>
        <translation>%1 のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>Parse a feed and store nothing.</source>
        <translation>フィードを解析します。何も保存しません。</translation>
    </message>
    <message>
        <source>Subscribe to a feed, or to the one that a page links. With -, the address is read from standard input.</source>
        <translation>フィード、またはページがリンクするフィードを購読します。- なら標準入力からアドレスを読みます。</translation>
    </message>
    <message>
        <source>Unsubscribe, and delete the feed&apos;s downloads and login.</source>
        <translation>購読を解除し、ダウンロードとログインを削除します。</translation>
    </message>
    <message>
        <source>List the feeds.</source>
        <translation>フィードを一覧表示します。</translation>
    </message>
    <message>
        <source>List a feed&apos;s items, newest first.</source>
        <translation>フィードの項目を新しい順に表示します。</translation>
    </message>
    <message>
        <source>Print an item with its content.</source>
        <translation>項目を本文とともに表示します。</translation>
    </message>
    <message>
        <source>List the items that have all these words, newest first.</source>
        <translation>すべての語を含む項目を新しい順に表示します。</translation>
    </message>
    <message>
        <source>Find shows in the podcast directory.</source>
        <translation>ポッドキャストディレクトリで番組を探します。</translation>
    </message>
    <message>
        <source>Print the settings, or change one.</source>
        <translation>設定を表示または変更します。</translation>
    </message>
    <message>
        <source>Fetch one feed or all, unless the server asked for a wait.</source>
        <translation>1 つまたはすべてのフィードを取得します（サーバーが待機を求めた場合を除く）。</translation>
    </message>
    <message>
        <source>Save an episode.</source>
        <translation>エピソードを保存します。</translation>
    </message>
    <message>
        <source>Mark an item.</source>
        <translation>項目に印を付けます。</translation>
    </message>
    <message>
        <source>Put an episode at the end of the queue.</source>
        <translation>エピソードをキューの最後に追加します。</translation>
    </message>
    <message>
        <source>Take it out.</source>
        <translation>キューから削除します。</translation>
    </message>
    <message>
        <source>List the queue in its order.</source>
        <translation>キューを順番に表示します。</translation>
    </message>
    <message>
        <source>Log in to a feed: without an option, in the browser.</source>
        <translation>フィードにログインします。オプションなしではブラウザーを使います。</translation>
    </message>
    <message>
        <source>Connect the compatible show at URL with the PodPass login of FEED.</source>
        <translation>URL の対応番組を FEED の PodPass ログインで接続します。</translation>
    </message>
    <message>
        <source>Swap this device&apos;s key for a new one at the publisher.</source>
        <translation>配信元でこのデバイスの鍵を新しいものに交換します。</translation>
    </message>
    <message>
        <source>Delete a feed&apos;s login.</source>
        <translation>フィードのログインを削除します。</translation>
    </message>
    <message>
        <source>Write a .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey file.</source>
        <translation>.opml、.ommem、.ommem.age、.ommem.jwe、.latchkey ファイルを書き出します。</translation>
    </message>
    <message>
        <source>Replace a damaged library with its latest backup.</source>
        <translation>壊れたライブラリを最新のバックアップで置き換えます。</translation>
    </message>
    <message>
        <source>Forget the sync server.</source>
        <translation>同期サーバーの設定を削除します。</translation>
    </message>
    <message>
        <source>Log in to a Mastodon-compatible server.</source>
        <translation>Mastodon 互換のサーバーにログインします。</translation>
    </message>
    <message>
        <source>Revoke and delete that login.</source>
        <translation>そのログインを失効させて削除します。</translation>
    </message>
    <message>
        <source>Follow a publisher&apos;s public posts, without an account.</source>
        <translation>アカウントなしで配信元の公開投稿をフォローします。</translation>
    </message>
    <message>
        <source>Stop following one.</source>
        <translation>フォローを解除します。</translation>
    </message>
    <message>
        <source>Fetch and print the newest posts, unlocked where possible.</source>
        <translation>最新の投稿を取得し、可能ならロックを解除して表示します。</translation>
    </message>
    <message>
        <source>Use the library in this folder.</source>
        <translation>このフォルダーのライブラリを使います。</translation>
    </message>
    <message>
        <source>Print the result as one JSON value.</source>
        <translation>結果を 1 つの JSON 値で出力します。</translation>
    </message>
    <message>
        <source>Treat the address as a secret.</source>
        <translation>アドレスを秘密として扱います。</translation>
    </message>
    <message>
        <source>Do not treat the address as a secret, even if it looks like one.</source>
        <translation>秘密のように見えても、アドレスを秘密として扱いません。</translation>
    </message>
    <message>
        <source>The file that holds the password.</source>
        <translation>パスワードを収めたファイル。</translation>
    </message>
    <message>
        <source>Send this feed&apos;s password or personal address over plain HTTP.</source>
        <translation>このフィードのパスワードや個人用アドレスを暗号化なしの HTTP で送ります。</translation>
    </message>
    <message>
        <source>The file that holds a PodPass message.</source>
        <translation>PodPass メッセージを収めたファイル。</translation>
    </message>
    <message>
        <source>The file that holds a token, a personal address or a credential.</source>
        <translation>トークン、個人用アドレス、または資格情報を収めたファイル。</translation>
    </message>
    <message>
        <source>Use the login of another feed of this publisher, or a bundle.</source>
        <translation>この配信元の別のフィードのログイン、またはバンドルを使います。</translation>
    </message>
    <message>
        <source>Write personal addresses into the OPML file, in the clear.</source>
        <translation>個人用アドレスを平文で OPML ファイルに書き出します。</translation>
    </message>
    <message>
        <source>Leave out the memberships of these feeds.</source>
        <translation>これらのフィードのメンバーシップを除外します。</translation>
    </message>
    <message>
        <source>Sign the membership file.</source>
        <translation>メンバーシップファイルに署名します。</translation>
    </message>
    <message>
        <source>Where a publisher limits devices: keep-key or rotate.</source>
        <translation>配信元がデバイス数を制限している場合: keep-key または rotate。</translation>
    </message>
    <message>
        <source>Let a newer imported login replace the one in the library.</source>
        <translation>インポートした新しいログインでライブラリのものを置き換えます。</translation>
    </message>
    <message>
        <source>Start with an empty library instead.</source>
        <translation>代わりに空のライブラリで始めます。</translation>
    </message>
    <message>
        <source>Keep logins in a vault with this file&apos;s passphrase, making it if need be.</source>
        <translation>このファイルのパスフレーズでログインを保管庫に保存します。必要なら保管庫を作成します。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli %1</source>
        <translation>使い方: latchkey-cli %1</translation>
    </message>
    <message>
        <source>“%1” does not take --%2.</source>
        <translation>「%1」に --%2 は指定できません。</translation>
    </message>
    <message>
        <source>--user and --password-file go together.</source>
        <translation>--user と --password-file は一緒に指定します。</translation>
    </message>
    <message>
        <source>--private and --public exclude each other.</source>
        <translation>--private と --public は同時に指定できません。</translation>
    </message>
    <message>
        <source>Usage: latchkey-cli [--data-dir DIR] [--json] COMMAND ...</source>
        <translation>使い方: latchkey-cli [--data-dir DIR] [--json] コマンド ...</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>オプション:</translation>
    </message>
    <message>
        <source>A file named - is standard input.</source>
        <translation>ファイル名 - は標準入力を表します。</translation>
    </message>
    <message>
        <source>Review your devices at %1</source>
        <translation>デバイスの確認: %1</translation>
    </message>
    <message>
        <source>With --vault-passphrase-file, logins are kept in an encrypted file instead of a keychain.</source>
        <translation>--vault-passphrase-file を使うと、ログインをキーチェーンの代わりに暗号化ファイルに保存します。</translation>
    </message>
    <message>
        <source>“latchkey-cli restore” brings the backup back, and “restore --empty” starts anew.</source>
        <translation>「latchkey-cli restore」でバックアップを復元し、「restore --empty」で最初からやり直せます。</translation>
    </message>
    <message>
        <source>To send it over plain HTTP anyway, add the feed with --allow-http.</source>
        <translation>それでも暗号化なしの HTTP で送るには、--allow-http を付けてフィードを追加してください。</translation>
    </message>
    <message>
        <source>Log in at %1</source>
        <translation>ログイン先: %1</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>未読</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>アクセス</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>You do not follow this account.</source>
        <translation>このアカウントはフォローしていません。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>投稿者</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>本文</translation>
    </message>
    <message>
        <source>unlocked</source>
        <translation>解除済み</translation>
    </message>
    <message>
        <source>preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Give a login with --user and --password-file, or use your personal address.</source>
        <translation>--user と --password-file でログインを指定するか、個人用アドレスを使ってください。</translation>
    </message>
    <message>
        <source>This feed was already in the library.</source>
        <translation>このフィードはすでにライブラリにあります。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>The keychain is locked or absent. Latchkey will delete the login from it when it can.</source>
        <translation>キーチェーンがロックされているか存在しません。可能になり次第ログインを削除します。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>リンク</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>unread</source>
        <translation>未読</translation>
    </message>
    <message>
        <source>starred</source>
        <translation>スター付き</translation>
    </message>
    <message>
        <source>downloaded</source>
        <translation>ダウンロード済み</translation>
    </message>
    <message>
        <source>This item has nothing to play.</source>
        <translation>この項目には再生できるものがありません。</translation>
    </message>
    <message>
        <source>This is not a PodPass message: it has no podPassID.</source>
        <translation>PodPass メッセージではありません。podPassID がありません。</translation>
    </message>
    <message>
        <source>A PodPass login needs its page: connect in the window, or give --payload-file.</source>
        <translation>PodPass のログインにはページが必要です。ウィンドウで接続するか、--payload-file を指定してください。</translation>
    </message>
    <message>
        <source>Give this feed&apos;s login with --user and --password-file.</source>
        <translation>このフィードのログインを --user と --password-file で指定してください。</translation>
    </message>
    <message>
        <source>Give a file with this feed&apos;s personal address as --token-file.</source>
        <translation>このフィードの個人用アドレスを収めたファイルを --token-file で指定してください。</translation>
    </message>
    <message>
        <source>Give a file with your credential and its holder key as --token-file.</source>
        <translation>資格情報と保有者鍵を収めたファイルを --token-file で指定してください。</translation>
    </message>
    <message>
        <source>This feed offers no login.</source>
        <translation>このフィードにはログインがありません。</translation>
    </message>
    <message>
        <source>--payload-file, --token-file and --shared exclude each other.</source>
        <translation>--payload-file、--token-file、--shared は同時に指定できません。</translation>
    </message>
    <message>
        <source>This login can be adopted for “%1”: %2</source>
        <translation>このログインは「%1」にも使えます: %2</translation>
    </message>
    <message>
        <source>No backup could be made. %1</source>
        <translation>バックアップを作成できませんでした。%1</translation>
    </message>
    <message>
        <source>Expected a command. “latchkey-cli --help” lists them.</source>
        <translation>コマンドを指定してください。「latchkey-cli --help」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Restored the backup of %1.</source>
        <translation>%1 のバックアップを復元しました。</translation>
    </message>
    <message>
        <source>The library is now empty.</source>
        <translation>ライブラリは空になりました。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>%1 must be a number, and not negative.</source>
        <translation>%1 には 0 以上の数を指定してください。</translation>
    </message>
    <message>
        <source>There is no such setting. “latchkey-cli settings” lists them.</source>
        <translation>そのような設定はありません。「latchkey-cli settings」で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Give --device keep-key if the old machine is being retired, or --device rotate for a new key, which takes the old machine&apos;s place.</source>
        <translation>古いマシンを使わなくなるなら --device keep-key を、新しい鍵で古いマシンの枠を引き継ぐなら --device rotate を指定してください。</translation>
    </message>
    <message>
        <source>%1: give --replace to use the login from the file.</source>
        <translation>%1: ファイルのログインを使うには --replace を指定してください。</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in .opml, .ommem, .ommem.age, .ommem.jwe or .latchkey.</source>
        <translation>ファイル名の末尾は .opml、.ommem、.ommem.age、.ommem.jwe、.latchkey のいずれかにしてください。</translation>
    </message>
    <message>
        <source>This format is encrypted, and needs --passphrase-file.</source>
        <translation>この形式は暗号化されるため、--passphrase-file が必要です。</translation>
    </message>
    <message>
        <source>This format is not encrypted, and takes no passphrase.</source>
        <translation>この形式は暗号化されないため、パスフレーズは指定できません。</translation>
    </message>
    <message>
        <source>Left out, because this format cannot carry its login safely: %1</source>
        <translation>この形式ではログインを安全に保存できないため除外しました: %1</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>エクスポート済み</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>再生位置</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>This link does not lead to the web, so it was not opened.</source>
        <translation>ウェブへのリンクではないため、開きませんでした。</translation>
    </message>
    <message numerus="yes">
        <source>%n new item(s)</source>
        <translation>
            <numerusform>新着 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Latchkey is running with this library, but does not answer.</source>
        <translation>このライブラリで Latchkey が実行中ですが、応答しません。</translation>
    </message>
    <message>
        <source>You already follow this feed.</source>
        <translation>このフィードはすでに購読しています。</translation>
    </message>
    <message>
        <source>Enter your user name and password, or your personal feed address.</source>
        <translation>ユーザー名とパスワード、または個人用フィードアドレスを入力してください。</translation>
    </message>
    <message>
        <source>It did not accept this user name and password.</source>
        <translation>このユーザー名とパスワードは受け付けられませんでした。</translation>
    </message>
    <message>
        <source>The price is on the payment page.</source>
        <translation>価格は支払いページに表示されます。</translation>
    </message>
    <message>
        <source>Sign up on the web</source>
        <translation>ウェブで登録</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>サポート</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>ライセンス</translation>
    </message>
    <message>
        <source>If you have paid, you can collect the membership on the Memberships page.</source>
        <translation>支払い済みの場合は、メンバーシップのページで受け取れます。</translation>
    </message>
    <message>
        <source>Your payment has arrived. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>支払いが届きました。ログインするか、配信元から届く個人用アドレスを貼り付けてください。</translation>
    </message>
    <message>
        <source>Your payment has arrived. Welcome.</source>
        <translation>支払いが届きました。ようこそ。</translation>
    </message>
    <message>
        <source>The gift is paid for. Its code is on the Memberships page.</source>
        <translation>ギフトの支払いが完了しました。コードはメンバーシップのページにあります。</translation>
    </message>
    <message>
        <source>The gift is paid for. The publisher sends its code by email.</source>
        <translation>ギフトの支払いが完了しました。コードは配信元からメールで届きます。</translation>
    </message>
    <message>
        <source>No show was found for “%1”.</source>
        <translation>「%1」に該当する番組は見つかりませんでした。</translation>
    </message>
    <message>
        <source>These have only a personal address, and are left out: %1.</source>
        <translation>次のものは個人用アドレスしかないため除外されます: %1。</translation>
    </message>
    <message>
        <source>The file will hold the personal addresses of these in the clear, and whoever has it can use them: %1.</source>
        <translation>次のものの個人用アドレスが平文でファイルに入り、入手した人は誰でも使えます: %1。</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n record(s) to %1.</source>
        <translation>
            <numerusform>%n 件のレコードを %1 に書き出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>インポート済み</translation>
    </message>
    <message>
        <source>Already here</source>
        <translation>登録済み</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>保留中</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>スキップ</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Importing: %1 of %2</source>
        <translation>インポート中: %1 / %2</translation>
    </message>
    <message numerus="yes">
        <source>The file has %n record(s). Nothing changes until you import.</source>
        <translation>
            <numerusform>ファイルには %n 件のレコードがあります。インポートするまで何も変わりません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Imported: %1. Already here: %2. Pending: %3. Failed: %4.</source>
        <translation>インポート: %1。登録済み: %2。保留: %3。失敗: %4。</translation>
    </message>
    <message>
        <source>Give this device a new key for %1?</source>
        <translation>このデバイスの %1 用の鍵を新しくしますか？</translation>
    </message>
    <message>
        <source>Rotate key</source>
        <translation>鍵を更新</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and goes back to the public feed. Members&apos; episodes are hidden unless downloaded, and return with your progress when you connect again.</source>
        <translation>ログインをキーチェーンから削除し、公開フィードに戻ります。メンバー向けエピソードはダウンロード済みのものを除いて非表示になり、再接続すると再生位置とともに戻ります。</translation>
    </message>
    <message>
        <source>Latchkey deletes the login from the keychain and stops fetching this feed. Its episodes and your progress stay.</source>
        <translation>ログインをキーチェーンから削除し、このフィードの取得をやめます。エピソードと再生位置は残ります。</translation>
    </message>
    <message>
        <source>This device&apos;s key goes too, so a later login counts as a new device.</source>
        <translation>このデバイスの鍵も削除されるため、後でログインすると新しいデバイスとして数えられます。</translation>
    </message>
    <message>
        <source>Disconnect from %1?</source>
        <translation>%1 との接続を解除しますか？</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>接続解除</translation>
    </message>
    <message>
        <source>This device has a new key.</source>
        <translation>このデバイスの鍵を新しくしました。</translation>
    </message>
    <message>
        <source>Your login stays in the keychain, and goes only to %1.</source>
        <translation>ログインはキーチェーンに保存され、%1 にだけ送信されます。</translation>
    </message>
    <message>
        <source>Your login is with %1, but this feed is on %2, which will receive it too.</source>
        <translation>ログイン先は %1 ですが、このフィードは %2 にあり、そちらにも送信されます。</translation>
    </message>
    <message>
        <source>The gift is redeemed. Now log in, or paste the personal address that the publisher sends you.</source>
        <translation>ギフトを受け取りました。ログインするか、配信元から届く個人用アドレスを貼り付けてください。</translation>
    </message>
    <message>
        <source>No web address</source>
        <translation>ウェブアドレスなし</translation>
    </message>
    <message>
        <source>The certificate of %1 cannot be trusted, so the page was not opened.</source>
        <translation>%1 の証明書を信頼できないため、ページを開きませんでした。</translation>
    </message>
    <message>
        <source>The page on %1 could not be loaded.</source>
        <translation>%1 のページを読み込めませんでした。</translation>
    </message>
    <message>
        <source>The login came from a page without HTTPS, and was not accepted.</source>
        <translation>HTTPS でないページからのログインのため、受け付けませんでした。</translation>
    </message>
    <message>
        <source>%1 is not this show&apos;s manage page, so the login that it sent was ignored.</source>
        <translation>%1 はこの番組の管理ページではないため、送られてきたログインは無視しました。</translation>
    </message>
    <message>
        <source>Last synced at %1.</source>
        <translation>最終同期: %1。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 時間</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 時間 %2 分</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>昨日</translation>
    </message>
    <message>
        <source>MMM d</source>
        <extracomment>These two are date formats, as QDate::toString takes them.</extracomment>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>MMMM d, yyyy</source>
        <extracomment>A date format, as QDate::toString takes it.</extracomment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>Nothing here yet</source>
        <translation>まだ何もありません</translation>
    </message>
    <message>
        <source>New items appear when the feed has some.</source>
        <translation>フィードに新しい項目が追加されると表示されます。</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>No item has all of these words.</source>
        <translation>すべての語を含む項目はありません。</translation>
    </message>
    <message>
        <source>Inbox</source>
        <translation>新着</translation>
    </message>
    <message>
        <source>No new episodes</source>
        <translation>新しいエピソードはありません</translation>
    </message>
    <message>
        <source>New episodes wait here until you play, queue or dismiss them.</source>
        <translation>新しいエピソードは、再生、キューへの追加、既読のいずれかをするまでここに残ります。</translation>
    </message>
    <message>
        <source>Nothing today</source>
        <translation>今日の項目はありません</translation>
    </message>
    <message>
        <source>What is published today appears here.</source>
        <translation>今日公開されたものがここに表示されます。</translation>
    </message>
    <message>
        <source>All caught up</source>
        <translation>すべて読みました</translation>
    </message>
    <message>
        <source>New episodes and articles arrive here.</source>
        <translation>新しいエピソードと記事がここに届きます。</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>スター付き</translation>
    </message>
    <message>
        <source>Nothing starred</source>
        <translation>スター付きの項目はありません</translation>
    </message>
    <message>
        <source>Star an episode or article to keep it here.</source>
        <translation>エピソードや記事にスターを付けると、ここに残ります。</translation>
    </message>
    <message>
        <source>Downloads</source>
        <translation>ダウンロード</translation>
    </message>
    <message>
        <source>No downloads</source>
        <translation>ダウンロードはありません</translation>
    </message>
    <message>
        <source>Downloaded episodes play without a connection.</source>
        <translation>ダウンロードしたエピソードは接続なしで再生できます。</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>再生途中</translation>
    </message>
    <message>
        <source>Nothing begun</source>
        <translation>再生途中のものはありません</translation>
    </message>
    <message>
        <source>Episodes that you have not finished wait here.</source>
        <translation>聴き終えていないエピソードがここに表示されます。</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>The queue is empty</source>
        <translation>キューは空です</translation>
    </message>
    <message>
        <source>Episodes that you add play one after another.</source>
        <translation>追加したエピソードは順番に再生されます。</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>未接続</translation>
    </message>
    <message>
        <source>Identified</source>
        <translation>認証済み</translation>
    </message>
    <message>
        <source>Expired</source>
        <translation>期限切れ</translation>
    </message>
    <message>
        <source>Device limit</source>
        <translation>デバイス上限</translation>
    </message>
    <message>
        <source>Keychain locked</source>
        <translation>キーチェーンロック中</translation>
    </message>
    <message>
        <source>Podcasts and feeds, including the ones you pay for.</source>
        <translation>有料のものも含め、ポッドキャストとフィードをまとめて。</translation>
    </message>
    <message>
        <source>A feed to subscribe to, or a file to import.</source>
        <translation>購読するフィード、またはインポートするファイル。</translation>
    </message>
    <message>
        <source>%1 once</source>
        <translation>%1（1 回払い）</translation>
    </message>
    <message>
        <source>%1 every %2</source>
        <translation>%2 ごとに %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%n 日ごとに %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>週額 %1</translation>
    </message>
    <message>
        <source>%1 every %2 weeks</source>
        <translation>%2 週間ごとに %1</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>月額 %1</translation>
    </message>
    <message>
        <source>%1 every %2 months</source>
        <translation>%2 か月ごとに %1</translation>
    </message>
    <message>
        <source>%1 a year</source>
        <translation>年額 %1</translation>
    </message>
    <message>
        <source>%1 every %2 years</source>
        <translation>%2 年ごとに %1</translation>
    </message>
    <message>
        <source>A change of plan starts with the next billing period.</source>
        <translation>プランの変更は次の請求期間から適用されます。</translation>
    </message>
    <message>
        <source>A change of plan is charged by the day.</source>
        <translation>プランの変更は日割りで請求されます。</translation>
    </message>
    <message>
        <source>A change of plan is charged in full at once.</source>
        <translation>プランの変更はただちに全額請求されます。</translation>
    </message>
    <message>
        <source>A change of plan follows the payment provider&apos;s rules.</source>
        <translation>プランの変更は決済事業者の規定に従います。</translation>
    </message>
    <message>
        <source>Personal address</source>
        <translation>個人用アドレス</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>パスワード</translation>
    </message>
    <message>
        <source>PodPass</source>
        <translation>PodPass</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>トークン</translation>
    </message>
    <message>
        <source>Token bound to this device</source>
        <translation>このデバイスに結び付いたトークン</translation>
    </message>
    <message>
        <source>Verifiable credential</source>
        <translation>検証可能な資格情報</translation>
    </message>
    <message>
        <source>%1 (incl. tax)</source>
        <translation>%1（税込）</translation>
    </message>
    <message>
        <source>%1 (excl. tax)</source>
        <translation>%1（税抜）</translation>
    </message>
    <message numerus="yes">
        <source>Free for the first %n day(s).</source>
        <translation>
            <numerusform>最初の %n 日間は無料です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Includes %1.</source>
        <translation>%1 を含みます。</translation>
    </message>
    <message>
        <source>A bundle that opens %1.</source>
        <translation>%1 を開けるバンドルです。</translation>
    </message>
    <message>
        <source>Tax is stated for %1, so the price at checkout may differ.</source>
        <translation>税額は %1 のものです。支払い時の価格は異なる場合があります。</translation>
    </message>
    <message>
        <source>If you cancel or are refunded, you keep what you have already received.</source>
        <translation>解約や返金の後も、受け取り済みのものは残ります。</translation>
    </message>
    <message>
        <source>After a refund you keep what you have received. After a chargeback you lose access to that too.</source>
        <translation>返金の後も受け取り済みのものは残ります。チャージバックの場合はそれらにもアクセスできなくなります。</translation>
    </message>
    <message>
        <source>A refund or a chargeback ends all access, including to what you have already received.</source>
        <translation>返金やチャージバックがあると、受け取り済みのものも含めてすべてアクセスできなくなります。</translation>
    </message>
    <message>
        <source>The publisher&apos;s revocation policy is “%1”, which Latchkey does not know.</source>
        <translation>配信元の失効ポリシーは「%1」ですが、Latchkey はこれを認識できません。</translation>
    </message>
    <message numerus="yes">
        <source>Access lasts %n hour(s) past the end of a membership.</source>
        <translation>
            <numerusform>メンバーシップの終了後も %n 時間はアクセスできます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n seat(s)</source>
        <translation>
            <numerusform>%1（%n 人分）</numerusform>
        </translation>
    </message>
    <message>
        <source>Group plan: %1. The group manages its own members.</source>
        <translation>グループプラン: %1。メンバーはグループが管理します。</translation>
    </message>
    <message>
        <source>Group plan: %1. The publisher manages its members.</source>
        <translation>グループプラン: %1。メンバーは配信元が管理します。</translation>
    </message>
    <message>
        <source>Standard: the publisher knows who you are.</source>
        <translation>標準: 配信元はあなたが誰かを知っています。</translation>
    </message>
    <message>
        <source>Pseudonymous.</source>
        <translation>仮名。</translation>
    </message>
    <message>
        <source>Pseudonymous only.</source>
        <translation>仮名のみ。</translation>
    </message>
    <message>
        <source>This is not anonymity: your network address, your payment and your reading can still identify you.</source>
        <translation>匿名ではありません。ネットワークアドレス、支払い、閲覧内容から特定される可能性があります。</translation>
    </message>
    <message>
        <source>The publisher counts devices, and declares no limit.</source>
        <translation>配信元はデバイスを数えますが、上限は示していません。</translation>
    </message>
    <message>
        <source>The publisher refuses further ones.</source>
        <translation>それ以上は配信元が拒否します。</translation>
    </message>
    <message>
        <source>The publisher slows further ones down.</source>
        <translation>それ以上は配信元が速度を制限します。</translation>
    </message>
    <message>
        <source>The publisher only remarks on further ones.</source>
        <translation>それ以上でも配信元は注意するだけです。</translation>
    </message>
    <message numerus="yes">
        <source>Up to %n device(s).</source>
        <translation>
            <numerusform>デバイスは %n 台までです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new one counts after %n hour(s).</source>
        <translation>
            <numerusform>新しいデバイスは %n 時間後から数えられます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Members</source>
        <translation>メンバー限定</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>ロック中</translation>
    </message>
    <message>
        <source>This is for members.</source>
        <translation>メンバー向けです。</translation>
    </message>
    <message>
        <source>This is for members with: %1.</source>
        <translation>次をお持ちのメンバー向けです: %1。</translation>
    </message>
    <message>
        <source>A seat in a group plan opens it too.</source>
        <translation>グループプランのメンバーも利用できます。</translation>
    </message>
    <message>
        <source>Free until %1</source>
        <translation>%1 まで無料</translation>
    </message>
    <message>
        <source>Free from %1</source>
        <translation>%1 から無料</translation>
    </message>
    <message>
        <source>Chapter %1</source>
        <translation>チャプター %1</translation>
    </message>
    <message>
        <source>%1 used</source>
        <translation>%1 使用中</translation>
    </message>
    <message>
        <source>%1 of %2 used</source>
        <translation>%2 のうち %1 使用中</translation>
    </message>
    <message>
        <source>Latchkey cannot write to %1.</source>
        <translation>%1 に書き込めません。</translation>
    </message>
    <message>
        <source>Downloading %1%</source>
        <translation>ダウンロード中 %1%</translation>
    </message>
    <message>
        <source>Waiting to download</source>
        <translation>ダウンロード待ち</translation>
    </message>
    <message>
        <source>Download paused</source>
        <translation>ダウンロード一時停止中</translation>
    </message>
    <message>
        <source>Download interrupted</source>
        <translation>ダウンロード中断</translation>
    </message>
    <message>
        <source>host</source>
        <translation>ホスト</translation>
    </message>
    <message>
        <source>guest</source>
        <translation>ゲスト</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Support the show</source>
        <translation>番組を支援する</translation>
    </message>
    <message>
        <source>This login no longer works. Your episodes and progress are kept. %1</source>
        <translation>このログインは使えなくなりました。エピソードと再生位置は保持されます。%1</translation>
    </message>
    <message>
        <source>The keychain could not take this login, so it lasts only until Latchkey closes.</source>
        <translation>キーチェーンに保存できなかったため、このログインは Latchkey を終了するまでしか使えません。</translation>
    </message>
    <message>
        <source>This show has no login of its own. Connect to another show of its network to open it.</source>
        <translation>この番組には独自のログインがありません。同じネットワークの別の番組に接続すると開けます。</translation>
    </message>
    <message>
        <source>Unsubscribed from “%1”.</source>
        <translation>「%1」の購読を解除しました。</translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as read.</source>
        <translation>
            <numerusform>%n 件を既読にしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Marked %n item(s) as unread.</source>
        <translation>
            <numerusform>%n 件を未読にしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removed %n download(s).</source>
        <translation>
            <numerusform>%n 件のダウンロードを削除しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>This list cannot be read</source>
        <translation>この一覧を読み込めません</translation>
    </message>
    <message>
        <source>No item passes the filter.</source>
        <translation>条件に合う項目はありません。</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>残り %1</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>キュー内</translation>
    </message>
    <message>
        <source>Season %1, episode %2</source>
        <translation>シーズン %1、エピソード %2</translation>
    </message>
    <message>
        <source>Episode %1</source>
        <translation>エピソード %1</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Unplayed or unread</source>
        <translation>未再生・未読</translation>
    </message>
    <message>
        <source>Downloaded</source>
        <translation>ダウンロード済み</translation>
    </message>
    <message>
        <source>Season %1</source>
        <translation>シーズン %1</translation>
    </message>
    <message>
        <source>Rename the folder</source>
        <translation>フォルダー名を変更</translation>
    </message>
    <message>
        <source>A slash puts one folder in another, as in News/Local.</source>
        <translation>「ニュース/地域」のようにスラッシュで区切ると、フォルダーを入れ子にできます。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Removed the folder “%1”. Its feeds are kept.</source>
        <translation>フォルダー「%1」を削除しました。中のフィードは残ります。</translation>
    </message>
    <message>
        <source>Valid until %1.</source>
        <translation>%1 まで有効です。</translation>
    </message>
    <message>
        <source>Opens %1.</source>
        <translation>%1 を開けます。</translation>
    </message>
    <message>
        <source>Not redeemed yet. Whoever has the code can use it.</source>
        <translation>まだ使われていません。コードを知っている人は誰でも使えます。</translation>
    </message>
    <message>
        <source>Payment to %1</source>
        <translation>%1 への支払い</translation>
    </message>
    <message>
        <source>The publisher has not confirmed it yet.</source>
        <translation>配信元はまだ確認していません。</translation>
    </message>
    <message>
        <source>Imported membership of %1</source>
        <translation>インポートした %1 のメンバーシップ</translation>
    </message>
    <message>
        <source>Its publisher could not be reached. Latchkey tries again at each refresh.</source>
        <translation>配信元に接続できませんでした。更新のたびに再試行します。</translation>
    </message>
    <message>
        <source>Login</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Renews or ends</source>
        <translation>更新日または終了日</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>プライバシー</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>このデバイス</translation>
    </message>
    <message>
        <source>Fediverse</source>
        <translation>フェディバース</translation>
    </message>
    <message>
        <source>Copied the gift code.</source>
        <translation>ギフトコードをコピーしました。</translation>
    </message>
    <message>
        <source>Removed it from the keychain.</source>
        <translation>キーチェーンから削除しました。</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Filtered: %1</source>
        <translation>フィルター済み: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s) not searched yet. More results may follow.</source>
        <translation>
            <numerusform>%Ln 件はまだ検索していません。結果が増える可能性があります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Memberships</source>
        <translation>メンバーシップ</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>終了時</translation>
    </message>
    <message>
        <source>The publisher will learn that %1 is a member, and may use that to open posts for you. You can stop this on the Memberships page.</source>
        <translation>配信元は %1 がメンバーであることを知り、それをもとに投稿を開示できるようになります。メンバーシップのページで停止できます。</translation>
    </message>
    <message>
        <source>This publisher knows you by a pseudonym. Telling it your account links the two for good.</source>
        <translation>この配信元はあなたを仮名で把握しています。アカウントを伝えると、両者は永久に結び付きます。</translation>
    </message>
    <message>
        <source>Tell %1 who you are in the fediverse?</source>
        <translation>フェディバースでのアカウントを %1 に伝えますか？</translation>
    </message>
    <message>
        <source>Tell the publisher</source>
        <translation>配信元に伝える</translation>
    </message>
    <message>
        <source>Nothing further is unread.</source>
        <translation>これ以上未読はありません。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読み取れません: %1。</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB.</source>
        <translation>ファイルが %1 MB を超えています。</translation>
    </message>
    <message>
        <source>Older items could not be read. %1</source>
        <translation>過去の項目を読み込めませんでした。%1</translation>
    </message>
    <message>
        <source>The publisher put your token into the name of a host, so that was not asked.</source>
        <translation>配信元がホスト名にトークンを含めていたため、接続しませんでした。</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not say that it has feeds on %2, so its login was not given to this one.</source>
        <translation>このフィードは %1 をプロバイダーとしていますが、%1 は %2 にフィードがあるとは示していないため、ログインを渡しませんでした。</translation>
    </message>
    <message>
        <source>This feed leads to a login at %1, which is neither its own host nor its provider&apos;s, so nothing was sent there.</source>
        <translation>このフィードは %1 でのログインを指していますが、フィードやプロバイダーのホストではないため、何も送信しませんでした。</translation>
    </message>
    <message>
        <source>%1 issued a token for another publisher, so it was not used.</source>
        <translation>%1 が別の配信元向けのトークンを発行したため、使用しませんでした。</translation>
    </message>
    <message>
        <source>This publisher knows its members by pseudonyms, and this credential says who you are, so it was not sent. Log in another way.</source>
        <translation>この配信元はメンバーを仮名で扱いますが、この資格情報には身元が含まれるため送信しませんでした。別の方法でログインしてください。</translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s)</source>
        <translation>
            <numerusform>%n 分</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s)</source>
        <translation>
            <numerusform>%n 時間</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n 日</numerusform>
        </translation>
    </message>
    <message>
        <source>This computer&apos;s clock is behind that of %1 by %2.</source>
        <translation>このコンピューターの時計は %1 より %2 遅れています。</translation>
    </message>
    <message>
        <source>This computer&apos;s clock is ahead of that of %1 by %2.</source>
        <translation>このコンピューターの時計は %1 より %2 進んでいます。</translation>
    </message>
    <message>
        <source>Latchkey allows for it, but check the date and time.</source>
        <translation>Latchkey は補正しますが、日付と時刻を確認してください。</translation>
    </message>
    <message>
        <source>%1 refused this device&apos;s proof, which usually means a wrong clock. Check this computer&apos;s date and time.</source>
        <translation>%1 がこのデバイスの証明を拒否しました。多くは時計のずれが原因です。日付と時刻を確認してください。</translation>
    </message>
    <message>
        <source>Another login to this publisher has yet to take over the last new key. Refresh its feed first.</source>
        <translation>この配信元の別のログインが、前回の新しい鍵にまだ移行していません。先にそのフィードを更新してください。</translation>
    </message>
    <message>
        <source>The login description of %1 is for another site, or does not say for which, so Latchkey will not use it.</source>
        <translation>%1 のログイン情報は別のサイト向けか、対象が示されていないため、使用しません。</translation>
    </message>
    <message>
        <source>The login server at %1 claims to be another one, or does not say which it is, so Latchkey will not use it.</source>
        <translation>%1 のログインサーバーは別のサーバーを名乗っているか、名乗っていないため、使用しません。</translation>
    </message>
    <message>
        <source>You would log in at %1 and the answer would go to %2, which %1 does not vouch for, so Latchkey will not log in.</source>
        <translation>%1 でのログインの応答が、%1 の保証していない %2 に送られるため、ログインは行いません。</translation>
    </message>
    <message>
        <source>The answer does not name the login server that was asked, and was not used.</source>
        <translation>応答に問い合わせ先のログインサーバーが示されていないため、使用しませんでした。</translation>
    </message>
    <message>
        <source>The publisher has not been told your account yet. %1</source>
        <translation>配信元にはまだアカウントが伝わっていません。%1</translation>
    </message>
    <message>
        <source>The publisher has no running subscription for you to manage.</source>
        <translation>この配信元には、管理できる有効な購読がありません。</translation>
    </message>
    <message>
        <source>The publisher opens nothing for this login, so your present one stays. To change all the same, disconnect first.</source>
        <translation>このログインでは何も開けないため、現在のログインを残します。それでも変更する場合は、先に接続を解除してください。</translation>
    </message>
    <message>
        <source>The publisher does not know this token.</source>
        <translation>このトークンは配信元に登録されていません。</translation>
    </message>
    <message>
        <source>This credential needs selective disclosure (BBS), which Latchkey cannot do. Your present login stays as it is.</source>
        <translation>この資格情報には選択的開示（BBS）が必要ですが、Latchkey は対応していません。現在のログインはそのままです。</translation>
    </message>
    <message>
        <source>This show&apos;s feed came over plain HTTP or from another host than your login lists, so the login was not sent where it points.</source>
        <translation>この番組のフィードは暗号化されていない HTTP か、ログインに記載のないホストから届いたため、その指定先にログインを送信しませんでした。</translation>
    </message>
    <message>
        <source>The device key for %1 is not in this file, so another machine counts as a new device. An encrypted file carries it.</source>
        <translation>%1 のデバイス鍵はこのファイルに含まれないため、別のマシンは新しいデバイスとして数えられます。暗号化したファイルには含まれます。</translation>
    </message>
    <message>
        <source>The file has no device key for this publisher, so this machine counts as a new device.</source>
        <translation>ファイルにこの配信元のデバイス鍵がないため、このマシンは新しいデバイスとして数えられます。</translation>
    </message>
    <message>
        <source>Let the provider&apos;s login go to this feed&apos;s host, which the provider does not name.</source>
        <translation>プロバイダーが示していないこのフィードのホストに、そのログインを渡します。</translation>
    </message>
    <message>
        <source>Tell the publisher your fediverse account, so that it can open posts for you.</source>
        <translation>投稿を開けるように、配信元にフェディバースのアカウントを伝えます。</translation>
    </message>
    <message>
        <source>The link for reviewing your devices holds a secret, so only the window opens it.</source>
        <translation>デバイス確認用のリンクには秘密情報が含まれるため、ウィンドウからのみ開けます。</translation>
    </message>
    <message>
        <source>There is no fediverse login, or this publisher may not be told of one.</source>
        <translation>フェディバースにログインしていないか、この配信元には伝えられません。</translation>
    </message>
    <message>
        <source>If you know that this feed is that provider&apos;s own, give --trust-host.</source>
        <translation>このフィードがそのプロバイダーのものだと分かっている場合は、--trust-host を指定してください。</translation>
    </message>
    <message>
        <source>The publisher swaps the old key for the new one, so your number of devices stays the same. Your other logins to it move to the new key too. Any other device that has a copy of the old key loses its place.</source>
        <translation>配信元が古い鍵を新しい鍵に入れ替えるため、デバイス数は変わりません。この配信元の他のログインも新しい鍵に移ります。古い鍵のコピーを持つ他のデバイスは枠を失います。</translation>
    </message>
    <message>
        <source>This feed names %1 as its provider, but %1 does not name this feed. Agree only if you know that they belong together: %2 could use your membership.</source>
        <translation>このフィードは %1 をプロバイダーとしていますが、%1 はこのフィードを示していません。両者が同じ運営だと分かっている場合のみ同意してください。%2 があなたのメンバーシップを使えるようになります。</translation>
    </message>
    <message>
        <source>The publisher has been told your account.</source>
        <translation>配信元にアカウントを伝えました。</translation>
    </message>
    <message>
        <source>You have agreed to tell the publisher your account, but it has not taken that yet.</source>
        <translation>配信元にアカウントを伝えることに同意しましたが、まだ受け付けられていません。</translation>
    </message>
    <message>
        <source>You are logged in on another machine. Connecting here counts as another device.</source>
        <translation>別のマシンでログインしています。ここで接続すると、別のデバイスとして数えられます。</translation>
    </message>
    <message>
        <source>It is not one of Latchkey&apos;s sync files.</source>
        <translation>Latchkey の同期ファイルではありません。</translation>
    </message>
    <message>
        <source>A newer Latchkey wrote it. Update this one to read it.</source>
        <translation>新しいバージョンの Latchkey が書き込みました。読み込むには更新してください。</translation>
    </message>
    <message>
        <source>It has another passphrase, or is damaged.</source>
        <translation>パスフレーズが異なるか、破損しています。</translation>
    </message>
    <message>
        <source>The passphrase is wrong for the files in this folder. Give the one that your other machines use, or choose an empty folder.</source>
        <translation>このフォルダーのファイルとパスフレーズが一致しません。他のマシンと同じものを入力するか、空のフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>The sync folder&apos;s key is not in the keychain. Set the folder up again.</source>
        <translation>同期フォルダーの鍵がキーチェーンにありません。フォルダーを設定し直してください。</translation>
    </message>
    <message>
        <source>Latchkey cannot write to the folder %1.</source>
        <translation>フォルダー %1 に書き込めません。</translation>
    </message>
    <message>
        <source>This holds Latchkey&apos;s data folder, which must not be mirrored. Choose another one.</source>
        <translation>同期してはいけない Latchkey のデータフォルダーが含まれています。別のフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>Skipped %1 in the sync folder. %2</source>
        <translation>同期フォルダーの %1 をスキップしました。%2</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more file(s).</source>
        <translation>
            <numerusform>ほかに %n 個のファイルをスキップしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The sync folder %1 is missing or cannot be read. Nothing was deleted.</source>
        <translation>同期フォルダー %1 が見つからないか、読み込めません。何も削除されていません。</translation>
    </message>
    <message>
        <source>%1 has no login in the browser. Give your user name and password.</source>
        <translation>%1 はブラウザーでのログインに対応していません。ユーザー名とパスワードを入力してください。</translation>
    </message>
    <message>
        <source>Over a thousand episodes of one show at %1 were marked at once, and the server hands out only the first thousand.</source>
        <translation>%1 の番組で 1,000 件を超えるエピソードが一度にマークされましたが、サーバーは最初の 1,000 件しか返しません。</translation>
    </message>
    <message>
        <source>%1 lacks the gpoddersync app. Install it in Nextcloud, and log in again.</source>
        <translation>%1 に gpoddersync アプリがありません。Nextcloud にインストールして、もう一度ログインしてください。</translation>
    </message>
    <message>
        <source>Set up a gPodder or Nextcloud server: without an option, Nextcloud in the browser.</source>
        <translation>gPodder または Nextcloud のサーバーを設定します。オプションなしではブラウザーで Nextcloud にログインします。</translation>
    </message>
    <message>
        <source>Set up encrypted sync with other Latchkeys, through a folder that is mirrored.</source>
        <translation>同期されるフォルダーを通じた、他の Latchkey との暗号化同期を設定します。</translation>
    </message>
    <message>
        <source>Stop using the sync folder, and forget its key.</source>
        <translation>同期フォルダーの使用をやめ、その鍵を削除します。</translation>
    </message>
    <message>
        <source>Print when sync last worked, what it moved, and any failure.</source>
        <translation>最後に同期した日時、その内容、エラーを表示します。</translation>
    </message>
    <message>
        <source>The file that holds the passphrase of an export or a sync folder.</source>
        <translation>エクスポートまたは同期フォルダーのパスフレーズを含むファイル。</translation>
    </message>
    <message>
        <source>Also sync personal addresses, passwords and PodPass tokens.</source>
        <translation>個人用アドレス、パスワード、PodPass トークンも同期します。</translation>
    </message>
    <message>
        <source>The sync folder is encrypted, and needs --passphrase-file.</source>
        <translation>同期フォルダーは暗号化されるため、--passphrase-file が必要です。</translation>
    </message>
    <message>
        <source>Last synced</source>
        <translation>最終同期</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>Other changes</source>
        <translation>その他の変更</translation>
    </message>
    <message>
        <source>Not synced yet.</source>
        <translation>まだ同期していません。</translation>
    </message>
    <message>
        <source>Last changes, at %1: %L2 received, %L3 sent.</source>
        <translation>最後の変更 (%1): 受信 %L2 件、送信 %L3 件。</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Picture: %1</source>
        <translation>画像: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>This feed names no website to log in to.</source>
        <translation>このフィードにはログイン先のウェブサイトがありません。</translation>
    </message>
    <message>
        <source>This feed has a login of another kind.</source>
        <translation>このフィードには別の種類のログインがあります。</translation>
    </message>
    <message>
        <source>%1 has not set a cookie, so you are not logged in there yet.</source>
        <translation>%1 は Cookie を設定していないため、まだログインしていません。</translation>
    </message>
    <message>
        <source>%1 lets only browsers in, so the article could not be fetched.</source>
        <translation>%1 はブラウザーしか受け付けないため、記事を取得できませんでした。</translation>
    </message>
    <message>
        <source>%1 keeps this article behind a paywall.</source>
        <translation>%1 のこの記事は有料です。</translation>
    </message>
    <message>
        <source>%1 refused to send the article&apos;s page.</source>
        <translation>%1 は記事のページの送信を拒否しました。</translation>
    </message>
    <message>
        <source>The page on %1 has no article beyond the feed&apos;s text.</source>
        <translation>%1 のページには、フィードの本文を超える記事がありません。</translation>
    </message>
    <message>
        <source>This item names no web page.</source>
        <translation>この項目にはウェブページがありません。</translation>
    </message>
    <message>
        <source>Fetch the article from the item&apos;s web page.</source>
        <translation>項目のウェブページから記事を取得します。</translation>
    </message>
    <message>
        <source>Attachment: %1</source>
        <translation>添付ファイル: %1</translation>
    </message>
    <message>
        <source>A website login needs its page: connect in the window.</source>
        <translation>ウェブサイトへのログインにはそのページが必要です。ウィンドウで接続してください。</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>添付ファイル</translation>
    </message>
    <message>
        <source>Fold or unfold: %1</source>
        <translation>開閉: %1</translation>
    </message>
    <message>
        <source>Footnote %1</source>
        <translation>脚注 %1</translation>
    </message>
    <message>
        <source>Enlarge the picture</source>
        <translation>画像を拡大</translation>
    </message>
    <message>
        <source>Play it here</source>
        <translation>ここで再生</translation>
    </message>
    <message>
        <source>Watch it on %1</source>
        <translation>%1 で見る</translation>
    </message>
    <message>
        <source>Open it on %1</source>
        <translation>%1 で開く</translation>
    </message>
    <message>
        <source>Copied the link.</source>
        <translation>リンクをコピーしました。</translation>
    </message>
    <message>
        <source>This link may hold your personal token, so it was not copied.</source>
        <translation>このリンクには個人用トークンが含まれる可能性があるため、コピーしませんでした。</translation>
    </message>
    <message>
        <source>Latchkey deletes the website&apos;s cookies from the keychain, and this feed&apos;s full texts from the library.</source>
        <translation>ウェブサイトの Cookie をキーチェーンから、このフィードの全文をライブラリから削除します。</translation>
    </message>
    <message>
        <source>That is no login link: one starts with https://.</source>
        <translation>これはログインリンクではありません。リンクは https:// で始まります。</translation>
    </message>
    <message>
        <source>This Qt WebEngine does not give Latchkey a website&apos;s cookies.</source>
        <translation>この Qt WebEngine はウェブサイトの Cookie を Latchkey に渡しません。</translation>
    </message>
    <message>
        <source>Website</source>
        <translation>ウェブサイト</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>アーカイブ済み</translation>
    </message>
    <message>
        <source>This database is cut off or damaged. Nothing was imported.</source>
        <translation>このデータベースは途中で切れているか破損しています。何もインポートされませんでした。</translation>
    </message>
    <message>
        <source>This database is neither gPodder&apos;s nor an export of AntennaPod.</source>
        <translation>このデータベースは gPodder のものでも AntennaPod のエクスポートでもありません。</translation>
    </message>
    <message>
        <source>%1 blocks feed readers, and lets only browsers in.</source>
        <translation>%1 はフィードリーダーを遮断し、ブラウザーだけを受け入れています。</translation>
    </message>
    <message>
        <source>This is not OPML, a membership export or the library of Latchkey, gPodder or AntennaPod.</source>
        <translation>これは OPML でも、メンバーシップのエクスポートでも、Latchkey、gPodder、AntennaPod のライブラリでもありません。</translation>
    </message>
    <message>
        <source>Do one round of what the window does by itself: refresh, sync, download, clean up and back up.</source>
        <translation>ウィンドウが自動で行う更新、同期、ダウンロード、整理、バックアップを 1 回実行します。</translation>
    </message>
    <message>
        <source>Trust the certificate that a feed was refused for. Without a fingerprint, stop trusting it.</source>
        <translation>フィードが拒否された原因の証明書を信頼します。フィンガープリントを省くと信頼をやめます。</translation>
    </message>
    <message>
        <source>Merge such a file, or gPodder&apos;s or AntennaPod&apos;s database, into the library, and fetch what it adds.</source>
        <translation>そのようなファイル、または gPodder や AntennaPod のデータベースをライブラリに統合し、追加分を取得します。</translation>
    </message>
    <message>
        <source>Trust the certificate with this SHA-256 fingerprint, for this feed.</source>
        <translation>このフィードに限り、この SHA-256 フィンガープリントの証明書を信頼します。</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>休止中</translation>
    </message>
    <message>
        <source>If this is the SHA-256 fingerprint that the server&apos;s owner gives, you can trust it with: %1</source>
        <translation>サーバーの管理者が示す SHA-256 フィンガープリントと同じなら、次の指定で信頼できます: %1</translation>
    </message>
    <message>
        <source>Refreshed</source>
        <translation>更新済み</translation>
    </message>
    <message>
        <source>New items</source>
        <translation>新しい項目</translation>
    </message>
    <message>
        <source>Old articles dropped</source>
        <translation>削除した古い記事</translation>
    </message>
    <message>
        <source>The feed&apos;s last refresh was not refused for a certificate with this fingerprint.</source>
        <translation>フィードの前回の更新は、このフィンガープリントの証明書が原因で拒否されたものではありません。</translation>
    </message>
    <message numerus="yes">
        <source>Unsubscribed from %n feed(s).</source>
        <translation>
            <numerusform>%n 件のフィードの購読を解除しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing new since %1.</source>
        <translation>%1 以降、更新がありません。</translation>
    </message>
    <message>
        <source>It has not answered since %1.</source>
        <translation>%1 以降、応答がありません。</translation>
    </message>
    <message>
        <source>Its publisher has withdrawn it.</source>
        <translation>配信元が公開を終了しました。</translation>
    </message>
    <message>
        <source>Trust it only if you run %1, or its owner has told you this SHA-256 fingerprint:</source>
        <translation>%1 を自分で運用しているか、管理者からこの SHA-256 フィンガープリントを知らされた場合にだけ信頼してください:</translation>
    </message>
    <message>
        <source>Trust this certificate?</source>
        <translation>この証明書を信頼しますか？</translation>
    </message>
    <message>
        <source>Trust it for this feed</source>
        <translation>このフィードで信頼する</translation>
    </message>
    <message>
        <source>This needs a Mastodon account, and you are not logged in to one.</source>
        <translation>Mastodon のアカウントが必要ですが、ログインしていません。</translation>
    </message>
    <message>
        <source>This episode names no place for comments.</source>
        <translation>このエピソードにはコメントの場所が示されていません。</translation>
    </message>
    <message>
        <source>%1 shows its comments only to those with a fediverse account.</source>
        <translation>%1 のコメントを見るには Fediverse のアカウントが必要です。</translation>
    </message>
    <message>
        <source>Only your own posts without a poll can be edited.</source>
        <translation>編集できるのは、アンケートのない自分の投稿だけです。</translation>
    </message>
    <message>
        <source>The post that you are answering has been deleted.</source>
        <translation>返信先の投稿は削除されました。</translation>
    </message>
    <message>
        <source>The post is empty.</source>
        <translation>投稿が空です。</translation>
    </message>
    <message>
        <source>The server&apos;s answer does not show whether the post arrived.</source>
        <translation>サーバーの応答からは、投稿が届いたかどうか分かりません。</translation>
    </message>
    <message>
        <source>Your login to %1 does not allow this yet. Log in again to allow it.</source>
        <translation>%1 へのログインではまだ許可されていません。許可するには再度ログインしてください。</translation>
    </message>
    <message>
        <source>%1 refused it: %2</source>
        <translation>%1 に拒否されました: %2</translation>
    </message>
    <message>
        <source>This post has been deleted.</source>
        <translation>この投稿は削除されました。</translation>
    </message>
    <message>
        <source>Your server does not have this post.</source>
        <translation>お使いのサーバーにこの投稿はありません。</translation>
    </message>
    <message>
        <source>This post has no poll that you can still vote in.</source>
        <translation>この投稿には、まだ投票できるアンケートがありません。</translation>
    </message>
    <message>
        <source>The poll does not take this choice.</source>
        <translation>このアンケートではその選択はできません。</translation>
    </message>
    <message>
        <source>Only your own posts can be changed.</source>
        <translation>変更できるのは自分の投稿だけです。</translation>
    </message>
    <message>
        <source>Your server does not let apps delete posts. Delete it on its website.</source>
        <translation>お使いのサーバーではアプリから投稿を削除できません。ウェブサイトで削除してください。</translation>
    </message>
    <message>
        <source>POST must be an id, as “timeline” prints them.</source>
        <translation>POST には「timeline」が表示する ID を指定してください。</translation>
    </message>
    <message>
        <source>Post the file&apos;s text.</source>
        <translation>ファイルの文章を投稿します。</translation>
    </message>
    <message>
        <source>Answer a post with the file&apos;s text.</source>
        <translation>ファイルの文章で投稿に返信します。</translation>
    </message>
    <message>
        <source>Replace the text of your post.</source>
        <translation>自分の投稿の本文を置き換えます。</translation>
    </message>
    <message>
        <source>Delete your post.</source>
        <translation>自分の投稿を削除します。</translation>
    </message>
    <message>
        <source>Vote for these options of a poll, counted from one.</source>
        <translation>アンケートの選択肢（1 から数えます）に投票します。</translation>
    </message>
    <message>
        <source>Print a post with its conversation.</source>
        <translation>投稿をその会話とともに表示します。</translation>
    </message>
    <message>
        <source>Who sees the post: public, unlisted, private or direct.</source>
        <translation>投稿の公開範囲: public、unlisted、private、direct のいずれか。</translation>
    </message>
    <message>
        <source>The post&apos;s content warning.</source>
        <translation>投稿の内容の警告。</translation>
    </message>
    <message>
        <source>Conversation</source>
        <translation>会話</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>プロフィール</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>ブックマーク</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>コメント</translation>
    </message>
    <message>
        <source>New post</source>
        <translation>新しい投稿</translation>
    </message>
    <message>
        <source>Reply to %1</source>
        <translation>%1 に返信</translation>
    </message>
    <message>
        <source>Edit the post</source>
        <translation>投稿を編集</translation>
    </message>
    <message>
        <source>This has no address that is sure to be public, so it cannot be shared.</source>
        <translation>確実に公開されているアドレスがないため、共有できません。</translation>
    </message>
    <message>
        <source>Share as a post</source>
        <translation>投稿で共有</translation>
    </message>
    <message>
        <source>Posted.</source>
        <translation>投稿しました。</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>保存しました。</translation>
    </message>
    <message>
        <source>Allow Latchkey to do this?</source>
        <translation>Latchkey にこの操作を許可しますか？</translation>
    </message>
    <message>
        <source>Your login was made for less. %1 will ask you in the browser, and Latchkey then goes on.</source>
        <translation>現在のログインにはその権限がありません。%1 がブラウザーで確認し、その後 Latchkey が続行します。</translation>
    </message>
    <message>
        <source>Open the browser</source>
        <translation>ブラウザーを開く</translation>
    </message>
    <message>
        <source>Delete this post?</source>
        <translation>この投稿を削除しますか？</translation>
    </message>
    <message>
        <source>It is deleted for everyone, and that cannot be undone.</source>
        <translation>全員から見えなくなり、元に戻せません。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>編集済み</translation>
    </message>
    <message>
        <source>Only people mentioned</source>
        <translation>メンションした相手のみ</translation>
    </message>
    <message>
        <source>Followers only</source>
        <translation>フォロワーのみ</translation>
    </message>
    <message numerus="yes">
        <source>%Ln vote(s)</source>
        <translation>
            <numerusform>%Ln 票</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Ends %1</source>
        <translation>%1 に終了</translation>
    </message>
    <message numerus="yes">
        <source>%Ln follower(s)</source>
        <translation>
            <numerusform>フォロワー %Ln 人</numerusform>
        </translation>
    </message>
    <message>
        <source>Follows you</source>
        <translation>あなたをフォロー中</translation>
    </message>
    <message>
        <source>Block %1?</source>
        <translation>%1 をブロックしますか？</translation>
    </message>
    <message>
        <source>You will no longer follow each other or see each other&apos;s posts.</source>
        <translation>互いのフォローが解除され、互いの投稿が見えなくなります。</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Your server lets no app post to followers only.</source>
        <translation>お使いのサーバーでは、アプリからフォロワー限定で投稿できません。</translation>
    </message>
    <message>
        <source>Your server lets no app change a content warning.</source>
        <translation>お使いのサーバーでは、アプリから内容の警告を変更できません。</translation>
    </message>
    <message>
        <source>Your earlier try has arrived after all. Edit that post, or send this again to have both.</source>
        <translation>前回の送信は届いていました。その投稿を編集するか、両方を残すならもう一度送信してください。</translation>
    </message>
    <message>
        <source>The publisher&apos;s transcript is damaged, or is not VTT, SRT, JSON or HTML.</source>
        <translation>配信元の文字起こしが壊れているか、VTT、SRT、JSON、HTML のいずれでもありません。</translation>
    </message>
    <message>
        <source>This file is not sound or video in a format that can be played.</source>
        <translation>このファイルは再生できる形式の音声や動画ではありません。</translation>
    </message>
    <message>
        <source>This stream is live or unfinished, so it cannot be downloaded yet.</source>
        <translation>このストリームはライブ配信中か未完了のため、まだダウンロードできません。</translation>
    </message>
    <message>
        <source>A part of this stream is damaged, or in a format that cannot be played.</source>
        <translation>このストリームの一部が壊れているか、再生できない形式です。</translation>
    </message>
    <message>
        <source>The live stream has stopped.</source>
        <translation>ライブ配信が停止しました。</translation>
    </message>
    <message>
        <source>This address looks personal. Subscribe to its feed to play it.</source>
        <translation>個人用のアドレスのようです。再生するにはそのフィードを購読してください。</translation>
    </message>
    <message>
        <source>Opened files</source>
        <translation>開いたファイル</translation>
    </message>
    <message>
        <source>A feed from %1 has a personal address. It is fetched from here, and its marks are not synced.</source>
        <translation>%1 のフィードは個人用のアドレスです。ここから直接取得し、既読などは同期しません。</translation>
    </message>
    <message>
        <source>There is an account already: %1. Remove it first.</source>
        <translation>すでにアカウント %1 があります。先に削除してください。</translation>
    </message>
    <message>
        <source>There is no reader account.</source>
        <translation>リーダーアカウントはありません。</translation>
    </message>
    <message>
        <source>%1 no longer has what it had. Nothing was removed here, and the feeds that it lacks are fetched directly.</source>
        <translation>%1 から以前のデータがなくなっています。ここでは何も削除せず、サーバーにないフィードは直接取得します。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more article(s) will come with the next sync.</source>
        <translation>
            <numerusform>残り %Ln 件の記事は次回の同期で届きます。</numerusform>
        </translation>
    </message>
    <message>
        <source>The API of FreshRSS at %1 is switched off. Its administrator can allow API access under Authentication.</source>
        <translation>%1 の FreshRSS は API が無効です。管理者が「認証」で API アクセスを許可できます。</translation>
    </message>
    <message>
        <source>No Google Reader API was found at %1. Give the address at which you open Miniflux or FreshRSS.</source>
        <translation>%1 に Google Reader API が見つかりません。Miniflux または FreshRSS を開くときのアドレスを入力してください。</translation>
    </message>
    <message>
        <source>%1 refused the login. FreshRSS needs the API password from your profile there, not the one that you sign in with.</source>
        <translation>%1 がログインを拒否しました。FreshRSS では、サインイン用ではなくプロフィールの API パスワードが必要です。</translation>
    </message>
    <message>
        <source>%1 refused the login. In Miniflux, switch on the Google Reader API under Settings, Integrations, and use the name and password that you set there.</source>
        <translation>%1 がログインを拒否しました。Miniflux の「設定」の「連携」で Google Reader API を有効にし、そこで決めた名前とパスワードを使ってください。</translation>
    </message>
    <message>
        <source>%1 did not answer as a Google Reader API does.</source>
        <translation>%1 の応答は Google Reader API のものではありません。</translation>
    </message>
    <message>
        <source>%1 could not subscribe to it.</source>
        <translation>%1 はこのフィードを購読できませんでした。</translation>
    </message>
    <message>
        <source>The answers of %1 contradict each other, so nothing was changed.</source>
        <translation>%1 の応答が矛盾しているため、何も変更しませんでした。</translation>
    </message>
    <message>
        <source>Sync is not set up. Log in to a gPodder or Nextcloud server, choose a folder, or add a reader account.</source>
        <translation>同期が設定されていません。gPodder か Nextcloud のサーバーにログインするか、フォルダーを選ぶか、リーダーアカウントを追加してください。</translation>
    </message>
    <message>
        <source>List the directory&apos;s most popular shows in your country.</source>
        <translation>ディレクトリから、お住まいの国で人気の番組を一覧表示します。</translation>
    </message>
    <message>
        <source>List the episodes that were played, the latest first.</source>
        <translation>再生したエピソードを新しい順に一覧表示します。</translation>
    </message>
    <message>
        <source>Print the time listened, by month and show, and the time saved.</source>
        <translation>月と番組ごとの聴いた時間と、節約した時間を表示します。</translation>
    </message>
    <message>
        <source>Mark a moment of an episode, such as 12:03.</source>
        <translation>エピソードの位置 (12:03 など) をブックマークします。</translation>
    </message>
    <message>
        <source>Delete a bookmark.</source>
        <translation>ブックマークを削除します。</translation>
    </message>
    <message>
        <source>List the bookmarks, newest first.</source>
        <translation>ブックマークを新しい順に一覧表示します。</translation>
    </message>
    <message>
        <source>Write the bookmarks as Markdown.</source>
        <translation>ブックマークを Markdown で書き出します。</translation>
    </message>
    <message>
        <source>Exchange changes with the sync server, the sync folder and the reader account.</source>
        <translation>同期サーバー、同期フォルダー、リーダーアカウントと変更をやり取りします。</translation>
    </message>
    <message>
        <source>Log in to Miniflux or FreshRSS, and fetch the newest articles.</source>
        <translation>Miniflux または FreshRSS にログインし、最新の記事を取得します。</translation>
    </message>
    <message>
        <source>Forget that account. Its feeds stay as local ones.</source>
        <translation>そのアカウントを削除します。フィードはローカルに残ります。</translation>
    </message>
    <message>
        <source>The user name.</source>
        <translation>ユーザー名。</translation>
    </message>
    <message>
        <source>Keep the feed out of the reader account.</source>
        <translation>フィードをリーダーアカウントに含めません。</translation>
    </message>
    <message>
        <source>Also unsubscribe here from the feeds that the account has brought.</source>
        <translation>アカウントから来たフィードの購読もここで解除します。</translation>
    </message>
    <message>
        <source>The bookmark&apos;s note.</source>
        <translation>ブックマークのメモ。</translation>
    </message>
    <message>
        <source>The next sync adds it to your reader account.</source>
        <translation>次回の同期でリーダーアカウントに追加されます。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>再生位置</translation>
    </message>
    <message>
        <source>TIME must be seconds, or a time such as 12:03.</source>
        <translation>TIME には秒数か、12:03 のような時間を指定してください。</translation>
    </message>
    <message>
        <source>There is no bookmark %1 in the library.</source>
        <translation>ライブラリにブックマーク %1 はありません。</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Listened</source>
        <translation>聴いた時間</translation>
    </message>
    <message>
        <source>Time saved: %1</source>
        <translation>節約した時間: %1</translation>
    </message>
    <message>
        <source>An account needs --user and --password-file.</source>
        <translation>アカウントには --user と --password-file が必要です。</translation>
    </message>
    <message>
        <source>Playing a video</source>
        <translation>動画を再生中</translation>
    </message>
    <message>
        <source>Playing an episode</source>
        <translation>エピソードを再生中</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Nothing played yet</source>
        <translation>まだ何も再生していません</translation>
    </message>
    <message>
        <source>The episodes that you play are listed here.</source>
        <translation>再生したエピソードがここに表示されます。</translation>
    </message>
    <message>
        <source>Played: %1</source>
        <translation>再生: %1</translation>
    </message>
    <message>
        <source>Play the trailer</source>
        <translation>予告編を再生</translation>
    </message>
    <message>
        <source>Live now</source>
        <translation>ライブ配信中</translation>
    </message>
    <message>
        <source>Live from %1</source>
        <translation>%1 からライブ配信</translation>
    </message>
    <message>
        <source>Subscribed</source>
        <translation>購読中</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>ポッドキャストを探す</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>番組</translation>
    </message>
    <message>
        <source>Took “%1” out of its folder.</source>
        <translation>「%1」をフォルダーから出しました。</translation>
    </message>
    <message>
        <source>Moved “%1” to %2.</source>
        <translation>「%1」を %2 に移動しました。</translation>
    </message>
    <message>
        <source>A bookmark at %1 in “%2”. The note may stay empty.</source>
        <translation>「%2」の %1 をブックマークします。メモは空でもかまいません。</translation>
    </message>
    <message>
        <source>Add the bookmark</source>
        <translation>ブックマークを追加</translation>
    </message>
    <message>
        <source>Bookmarked at %1.</source>
        <translation>%1 をブックマークしました。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Removed the bookmark.</source>
        <translation>ブックマークを削除しました。</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n bookmark(s).</source>
        <translation>
            <numerusform>%n 件のブックマークを書き出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>As published</source>
        <translation>配信されたまま</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>動画</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>音声</translation>
    </message>
    <message>
        <source>%1p</source>
        <translation>%1× {1p?}</translation>
    </message>
    <message>
        <source>%L1 kbit/s</source>
        <translation>%L1 kbit/s</translation>
    </message>
    <message>
        <source>Paused, because %1 was disconnected.</source>
        <translation>%1 が切断されたため、一時停止しました。</translation>
    </message>
    <message>
        <source>The desktop&apos;s output</source>
        <translation>デスクトップの出力先</translation>
    </message>
    <message numerus="yes">
        <source>%n other show(s)</source>
        <translation>
            <numerusform>ほか %n 番組</numerusform>
        </translation>
    </message>
    <message>
        <source>Clear the history?</source>
        <translation>履歴を消去しますか？</translation>
    </message>
    <message>
        <source>The statistics go with it, also on the machines that share your sync folder. Bookmarks and positions stay.</source>
        <translation>統計も消去されます。同期フォルダーを共有するコンピューターでも同様です。ブックマークと再生位置は残ります。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>%1 by speed, %2 by skipping</source>
        <translation>再生速度で %1、スキップで %2</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>合計 %1</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>“%1” is left out, because its address is on the server&apos;s own machine.</source>
        <translation>「%1」はアドレスがサーバー自身のマシン上にあるため、除外しました。</translation>
    </message>
    <message>
        <source>%1 sent the episode compressed, though it was asked not to.</source>
        <translation>圧縮しないよう要求しましたが、%1 はエピソードを圧縮して送信しました。</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message numerus="yes">
        <source>Back %n second(s)</source>
        <translation>
            <numerusform>%n 秒戻る</numerusform>
        </translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message numerus="yes">
        <source>Forward %n second(s)</source>
        <translation>
            <numerusform>%n 秒進む</numerusform>
        </translation>
    </message>
    <message>
        <source>Next in the queue</source>
        <translation>キューの次へ</translation>
    </message>
</context>
<context>
    <name>Tray</name>
    <message>
        <source>Latchkey</source>
        <translation>Latchkey</translation>
    </message>
    <message>
        <source>Show Latchkey</source>
        <translation>Latchkey を表示</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Refresh all</source>
        <translation>すべて更新</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
</context>
<context>
    <name>WebsiteBrowser</name>
    <message>
        <source>Log in to %1, then press Done.</source>
        <translation>%1 にログインしてから「完了」を押してください。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome to Latchkey</source>
        <translation>Latchkey へようこそ</translation>
    </message>
    <message>
        <source>Follow podcasts and blogs, including the ones you pay for. Logins and personal addresses stay in your keychain.</source>
        <translation>有料のものも含め、ポッドキャストやブログをフォローできます。ログインと個人用アドレスはキーチェーンに保管されます。</translation>
    </message>
    <message>
        <source>Find a podcast</source>
        <translation>ポッドキャストを探す</translation>
    </message>
    <message>
        <source>Add a feed</source>
        <translation>フィードを追加</translation>
    </message>
    <message>
        <source>Set up sync</source>
        <translation>同期を設定</translation>
    </message>
    <message>
        <source>Read a fediverse timeline</source>
        <translation>フェディバースのタイムラインを読む</translation>
    </message>
    <message>
        <source>Bring over your gPodder library</source>
        <translation>gPodder のライブラリを引き継ぐ</translation>
    </message>
    <message>
        <source>Import a library or OPML</source>
        <translation>ライブラリまたは OPML をインポート</translation>
    </message>
    <message>
        <source>Use Miniflux or FreshRSS</source>
        <translation>Miniflux または FreshRSS を使う</translation>
    </message>
</context>
</TS>
